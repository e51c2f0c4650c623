package net.iic.engine.internal.forward;

import java.util.ArrayList;
import java.util.List;

import net.iic.engine.internal.analysis.Facts;
import net.iic.engine.internal.analysis.NetAnalyses;
import net.iic.engine.internal.net.NetState;
import net.iic.engine.internal.net.Question;
import net.iic.engine.internal.net.Rule;
import net.iic.engine.internal.net.Run;
import net.iic.engine.internal.run.Budget;

/**
 * The forward searches of one thread, which take equal turns. When the prover's analyses have shown many transitions
 * dead, the searches start again without them.
 */
public final class ForwardSearches implements ForwardSearch {
    /** The number of different searches, and so of the threads that can be kept busy. */
    public static final int KINDS = Strategy.values().length;
    private static final long TURN = 150_000;

    private final Question question;
    private final NetAnalyses analyses;
    private final ReachedStates shared;
    private final int worker;
    private final int workers;
    private final Budget budget;
    private final List<Contender> contenders = new ArrayList<>();
    private Strategy.Setting setting;

    /** Takes this worker's share of the searches. */
    public ForwardSearches(Question question, NetAnalyses analyses, ReachedStates shared, int worker, int workers,
            Budget budget) {
        this.question = question;
        this.analyses = analyses;
        this.shared = shared;
        this.worker = worker;
        this.workers = workers;
        this.budget = budget;
    }

    @Override
    public Run advance(long units) {
        long end = budget.work() + units;
        while (budget.work() < end && !isExhausted()) {
            Facts facts = analyses.facts(budget);
            if (setting == null || facts.liveTransitions().length < setting.rules().size() * 0.8) {
                setUp(facts);
            }
            Contender next = null;
            for (Contender contender : contenders) {
                next = next == null || contender.work < next.work ? contender : next;
            }
            Run run = next == null ? null : takeTurn(next, Math.min(TURN, units));
            if (run != null) {
                return run;
            }
        }
        return null;
    }

    @Override
    public boolean isExhausted() {
        return setting != null && contenders.isEmpty();
    }

    private void setUp(Facts facts) {
        List<Rule> rules = question.net().rules(facts.liveTransitions());
        List<NetState> targets = new ArrayList<>(question.targets());
        targets.removeIf(target -> facts.blocker(target.tokens()) != null);
        Arena arena = new Arena(question.net().mostInitially(), rules, targets, budget);
        setting = new Strategy.Setting(question, rules, arena, shared, worker, budget);
        contenders.clear();
        List<Strategy> kinds = new ArrayList<>(List.of(Strategy.values()));
        kinds.removeIf(kind -> !kind.suits(setting));
        for (int index = worker; index < kinds.size(); index += workers) {
            contenders.add(new Contender(kinds.get(index)));
        }
    }

    private Run takeTurn(Contender contender, long units) {
        long before = budget.work();
        try {
            if (contender.search == null) {
                contender.search = contender.kind.start(setting);
            }
            Run run = contender.search.advance(units);
            if (contender.search.isExhausted()) {
                contenders.remove(contender);
            }
            return run;
        } catch (ArithmeticException overflow) {
            // This search has piled up more tokens than fit; the others may never get there.
            contenders.remove(contender);
            return null;
        } finally {
            contender.work += budget.work() - before;
        }
    }

    /** A search, made at its first turn, and the work that it has had. */
    private static final class Contender {
        private final Strategy kind;
        private ForwardSearch search;
        private long work;

        Contender(Strategy kind) {
            this.kind = kind;
        }
    }
}
