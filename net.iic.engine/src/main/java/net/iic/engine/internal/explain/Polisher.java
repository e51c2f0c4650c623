package net.iic.engine.internal.explain;

import net.iic.engine.internal.net.Run;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.model.Net;
import net.iic.engine.model.Tokens;

/**
 * Makes a run easy to follow: first as few processes as a quick search can manage, then as few steps.
 *
 * @param <R> the kind of run
 */
abstract class Polisher<R extends Run> {
    /** Enough to see all of a model that a person has written, with the few processes that a bug takes. */
    static final long WORK_PER_SEARCH = 300_000;
    private static final long WORK_FOR_FEWER_PROCESSES = 4 * WORK_PER_SEARCH;

    final Budget budget;
    private final Net net;

    Polisher(Net net, Budget budget) {
        this.net = net;
        this.budget = budget;
    }

    /** Returns the run without the steps and initial tokens that it plainly does not need. */
    abstract R trim(R run);

    abstract Tokens initial(R run);

    /** Searches briefly for some run from an initial marking; returns null if it finds none. */
    abstract R anyRunFrom(Tokens initial, R known);

    /** Searches briefly for a shorter run from an initial marking; returns null if it finds none. */
    abstract R shortestRunFrom(Tokens initial, R known);

    final R polish(R raw) {
        R run = trim(raw);
        long end = budget.work() + WORK_FOR_FEWER_PROCESSES;
        Tokens initial = initial(run);
        for (int place = 0; place < net.places().size(); place++) {
            long tooFew = net.places().get(place).least() - 1;
            while (initial.get(place) - tooFew > 1 && budget.work() < end) {
                long tokens = tooFew + (initial.get(place) - tooFew) / 2;
                R fewer = anyRunFrom(initial.with(place, tokens), run);
                if (fewer == null) {
                    tooFew = tokens;
                } else {
                    run = trim(fewer);
                    initial = initial(run);
                }
            }
        }
        R shortest = shortestRunFrom(initial, run);
        return shortest == null ? run : shortest;
    }
}
