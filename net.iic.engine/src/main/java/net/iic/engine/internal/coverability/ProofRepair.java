package net.iic.engine.internal.coverability;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import net.iic.engine.Engine;
import net.iic.engine.internal.ic3.InductiveBackwardSearch;
import net.iic.engine.internal.net.NetState;
import net.iic.engine.internal.net.NetSystem;
import net.iic.engine.internal.net.Question;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.run.Technique;
import net.iic.engine.wsts.Outcome;

/**
 * Tries to mend an earlier proof. Lemmas mostly support each other in cycles, so one new transition can keep all from
 * being inductive, though a few more lemmas would do. So the doubtful ones are conjectures of a backward search. One
 * that turns out to be reachable is given up, and the search starts again.
 */
final class ProofRepair implements Technique<Solution> {
    private final Question question;
    private final TunedHints hints;
    private final Budget budget;
    private final NetSystem system;
    private final List<NetState> conjectures;
    private InductiveBackwardSearch<NetState> search;

    ProofRepair(Question question, TunedHints hints, List<NetState> doubtful, Budget budget) {
        this.question = question;
        this.hints = hints;
        this.budget = budget;
        system = new NetSystem(question.net(), question.net().rules(hints.facts().liveTransitions()), budget);
        conjectures = new ArrayList<>(doubtful);
    }

    @Override
    public Optional<Solution> advance(long units) {
        if (search == null) {
            conjectures.removeIf(hints::isKnownReachable);
            search = new InductiveBackwardSearch<>(system, question.targets(), hints, budget);
            conjectures.forEach(search::conjecture);
        }
        Outcome<NetState> outcome = search.advance(units).orElse(null);
        if (outcome instanceof Outcome.CoveringSet<NetState> proof) {
            return Optional.of(new Solution.Unreachable(question, hints.invariant(proof.excluded()), Engine.IC3.id(),
                    search.statistics()));
        }
        if (outcome instanceof Outcome.Path<NetState> path) {
            // A path to a target is left to the other techniques, which can also turn it into a run.
            if (!conjectures.removeIf(conjecture -> conjecture == path.target())) {
                conjectures.clear();
            }
            search.release();
            search = null;
        }
        return Optional.empty();
    }

    @Override
    public boolean isExhausted() {
        return conjectures.isEmpty();
    }
}
