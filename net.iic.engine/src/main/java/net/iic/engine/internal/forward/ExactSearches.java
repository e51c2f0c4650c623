package net.iic.engine.internal.forward;

import java.util.List;
import java.util.function.Supplier;
import net.iic.engine.internal.exact.BestFirstSearch;
import net.iic.engine.internal.exact.RandomWalks;
import net.iic.engine.internal.exact.StateObserver;
import net.iic.engine.internal.exact.Target;
import net.iic.engine.internal.exact.Witness;
import net.iic.engine.internal.net.NetState;
import net.iic.engine.internal.net.Question;
import net.iic.engine.internal.net.Run;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.run.Technique;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Word;

/** The exact searches as coverability uses them, for transfers, channels and ceilings: they report their states. */
final class ExactSearches implements ForwardSearch, StateObserver {
    private static final int BYTES_PER_STEP = 8;

    private final Question question;
    private final ReachedStates shared;
    private final Budget budget;
    private final Technique<Witness> search;

    /** Takes random walks, or else visits the states in the order of their distance from the start. */
    ExactSearches(Strategy.Setting setting, boolean isRandom, Budget budget) {
        question = setting.question();
        shared = setting.shared();
        this.budget = budget;
        int[] live = new int[setting.rules().size()];
        for (int position = 0; position < live.length; position++) {
            live[position] = setting.rules().get(position).index();
        }
        Target target = new Target(question.net().withoutSums(budget), live, Formula.of(question.condition()), budget);
        search = isRandom ? new RandomWalks(target, budget).reportingTo(this)
                : BestFirstSearch.shortest(target, 1, budget).reportingTo(this);
    }

    @Override
    public Run advance(long units) {
        Witness witness = search.advance(units).orElse(null);
        return witness == null ? null : witness.toRun();
    }

    @Override
    public boolean isExhausted() {
        return search.isExhausted();
    }

    @Override
    public boolean isInterested() {
        return shared.hasRoom();
    }

    @Override
    public void reached(Tokens marking, List<Word> words, Supplier<Witness> path) {
        budget.spend(100 + 2L * question.net().places());
        NetState state = new NetState(question.net().sums().extend(marking), words);
        if (shared.isNew(state, budget)) {
            Witness witness = path.get();
            Run run = witness.toRun();
            budget.spend(4L * witness.steps().size());
            shared.publish(state, () -> run, budget);
            shared.account((long) BYTES_PER_STEP * witness.steps().size());
        }
    }
}
