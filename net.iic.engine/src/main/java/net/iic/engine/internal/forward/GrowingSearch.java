package net.iic.engine.internal.forward;

import java.util.List;

import net.iic.engine.internal.net.Question;
import net.iic.engine.internal.net.Rule;
import net.iic.engine.internal.net.Run;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.model.Place;
import net.iic.engine.model.Tokens;

/** Runs an {@link ExactSearch} with no further process, then one, two and so on, with more work each time round. */
public final class GrowingSearch implements ForwardSearch {
    private static final long FIRST_ALLOWANCE = 200_000;
    private static final int FIRST_MOST_PROCESSES = 4;

    private final Question question;
    private final List<Rule> rules;
    private final ReachedStates shared;
    private final Budget budget;
    private ExactSearch search;
    private long allowance = FIRST_ALLOWANCE;
    private long spent;
    private long processes;
    private long mostProcesses = FIRST_MOST_PROCESSES;
    /** The searches with fewer processes than this have been run to their end. */
    private long fewestProcesses;
    private boolean exhausted;

    /** Searches with some of the rules of a question. */
    public GrowingSearch(Question question, List<Rule> rules, ReachedStates shared, Budget budget) {
        this.shared = shared;
        this.question = question;
        this.rules = rules;
        this.budget = budget;
        search = new ExactSearch(question, rules, initial(0), shared, budget);
    }

    @Override
    public Run advance(long units) {
        long before = budget.work();
        Run run = search.advance(Math.min(units, allowance - spent));
        spent += budget.work() - before;
        if (run == null && (search.isExhausted() || spent >= allowance)) {
            boolean canGrow = !initial(processes + 1).equals(initial(processes));
            if (search.isExhausted() && processes == fewestProcesses) {
                fewestProcesses++;
                mostProcesses++;
                exhausted = !canGrow;
            }
            if (++processes > mostProcesses || !canGrow) {
                processes = fewestProcesses;
                mostProcesses += 2;
                allowance *= 4;
            }
            search = new ExactSearch(question, rules, initial(processes), shared, budget);
            spent = 0;
        }
        return run;
    }

    @Override
    public boolean isExhausted() {
        return exhausted;
    }

    private Tokens initial(long more) {
        List<Place> places = question.net().net().places();
        budget.spend(100 + 4L * places.size());
        Tokens.Builder marking = Tokens.builder();
        for (int index = 0; index < places.size(); index++) {
            Place place = places.get(index);
            marking.add(index, place.least() + Math.min(more, place.most() - place.least()));
        }
        return marking.build();
    }
}
