package net.iic.engine.internal.forward;

import java.util.List;

import net.iic.engine.internal.net.Question;
import net.iic.engine.internal.net.Rule;
import net.iic.engine.internal.run.Budget;

/** The forward searches, in the order in which they get their first turns. */
enum Strategy {
    EXACT, EXACT_RANDOM, PLANNED, NOVEL, RANDOM, EQUATION;

    /** Tells whether the search takes every kind of step; the others take plain ones only. */
    boolean isExact() {
        return this == EXACT || this == EXACT_RANDOM;
    }

    boolean suits(Setting setting) {
        return isExact() ? !setting.question().net().isPlain() : setting.arena().goals.length > 0;
    }

    ForwardSearch start(Setting setting) {
        Arena arena = setting.arena();
        Budget budget = setting.budget();
        return switch (this) {
            case EXACT -> new GrowingSearch(setting.question(), setting.rules(), setting.shared(), budget);
            case EXACT_RANDOM -> new ExactWalk(setting.question(), setting.rules(), setting.shared(), budget);
            case PLANNED -> new PlannedWalk(arena, setting.seed(), budget);
            case NOVEL -> TreeSearch.novelFirst(arena, setting.shared(), budget);
            case RANDOM -> new RandomWalk(arena, setting.seed(), budget);
            case EQUATION -> new EquationWalk(arena, setting.seed(), budget);
        };
    }

    /** What the searches of one thread start from. */
    record Setting(Question question, List<Rule> rules, Arena arena, ReachedStates shared, long seed, Budget budget) {
    }
}
