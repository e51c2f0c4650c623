package net.iic.engine.internal.proof;

import java.util.List;
import net.iic.engine.evidence.Justification;
import net.iic.engine.evidence.Proof;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Step;
import net.iic.engine.model.Tokens;

/**
 * Every reachable state leads to the goal: some moves can be made only finitely often, and wherever none is possible,
 * the goal holds or the state lies above a home, from which given runs go on.
 *
 * @param descent those moves, each one transition or a sequence of plain ones; each lowers a place that neither it nor
 *     an earlier one raises
 * @param homes in an order in which runs lead only to earlier ones
 * @param evidence an invariant or a proof that no other state can be reached
 * @param places the number of places in the net, after which an invariant numbers its sums
 */
public record Recovery(List<List<Integer>> descent, List<Home> homes, Justification evidence, int places)
        implements Proof {
    /** Copies the lists. */
    public Recovery {
        descent = List.copyOf(descent);
        homes = List.copyOf(homes);
    }

    @Override
    public String summary() {
        String home = homes.size() == 1 ? "a home marking" : "one of " + ProofText.count(homes.size(), "", "markings");
        String end = homes.isEmpty() ? "the goal" : home + ", from which recorded runs show the rest";
        return descent.isEmpty() ? "Every reachable state " + (homes.isEmpty() ? "meets " : "covers ") + end + "."
                : "From every reachable state, " + ProofText.count(descent.size(), "move that cannot be made forever "
                + "leads", "moves that cannot be made forever lead") + " to " + end + ".";
    }

    @Override
    public List<Formula> facts() {
        return ProofText.facts(evidence, places);
    }

    /**
     * A marking with runs that start there, on empty channels. One ends in the goal or above an earlier home; or, for
     * {@code live}, they fire all transitions between them.
     *
     * @param marking need not be reachable
     * @param runs the steps of each run
     */
    public record Home(Tokens marking, List<List<Step>> runs) {
        /** Copies the list. */
        public Home {
            runs = List.copyOf(runs);
        }
    }
}
