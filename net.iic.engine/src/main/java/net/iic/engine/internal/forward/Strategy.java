package net.iic.engine.internal.forward;

import java.util.List;
import net.iic.engine.internal.net.Question;
import net.iic.engine.internal.net.Rule;
import net.iic.engine.internal.run.Budget;

/** The forward searches, in the order in which they get their first turns. */
public enum Strategy {
    EXACT, EXACT_RANDOM, PLANNED, NOVEL, RANDOM, EQUATION;

    /** Tells whether the search takes every kind of step; the others take plain ones only. */
    public boolean isExact() {
        return this == EXACT || this == EXACT_RANDOM;
    }

    ForwardSearch start(Setting setting, Budget budget) {
        ForwardNet net = setting.net();
        return switch (this) {
            case EXACT -> new ExactSearches(setting, false, budget);
            case EXACT_RANDOM -> new ExactSearches(setting, true, budget);
            case PLANNED -> new PlannedWalk(net, 0, budget);
            case NOVEL -> TreeSearch.novelFirst(net, setting.shared(), budget);
            case RANDOM -> new RandomWalk(net, 0, budget);
            case EQUATION -> new EquationWalk(net, 0, budget);
        };
    }

    /** What the searches of one question start from. */
    record Setting(Question question, List<Rule> rules, ForwardNet net, ReachedStates shared) {
    }
}
