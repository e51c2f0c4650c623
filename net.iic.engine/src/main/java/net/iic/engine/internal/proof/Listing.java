package net.iic.engine.internal.proof;

import java.util.ArrayList;
import java.util.List;
import net.iic.engine.evidence.Proof;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Formula.Relation;
import net.iic.engine.model.Tokens;

/**
 * The reachable states are few enough for the checker to list them.
 *
 * @param states how many there are
 * @param bounds the most tokens on each place in any of them
 * @param shown the places whose bounds are offered as facts
 * @param isReduced whether only the transitions of a stubborn set are fired in each state, which keeps all deadlocks
 *     but not the other states
 */
public record Listing(int states, Tokens bounds, List<Integer> shown, boolean isReduced) implements Proof {
    /** Copies the list. */
    public Listing {
        shown = List.copyOf(shown);
    }

    @Override
    public String summary() {
        if (isReduced) {
            return ProofText.count(states, "state was", "states were")
                    + " listed, with independent steps in one order only; other orders end in the same states.";
        }
        return states == 1 ? "There is only one reachable state."
                : "All " + ProofText.count(states, "", "reachable states") + " were listed.";
    }

    @Override
    public List<Formula> facts() {
        List<Formula> facts = new ArrayList<>();
        for (int place : isReduced ? List.<Integer>of() : shown) {
            long most = bounds.get(place);
            facts.add(Formula.compare(place, most == 0 ? Relation.EQUAL : Relation.AT_MOST, most));
        }
        return facts;
    }
}
