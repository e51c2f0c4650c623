package net.iic.dsl.ui.internal.views.run;

import java.util.LinkedHashSet;
import java.util.Set;

import net.iic.diagram.internal.graph.Node;
import net.iic.engine.model.Condition;
import net.iic.engine.model.Simulator;
import net.iic.engine.model.Tokens;

/** Finds the tokens and messages that make a condition true. */
public final class Witnesses {
    private Witnesses() {
    }

    /** Returns the places and channels that contribute, or none if the state does not satisfy the condition. */
    public static Set<Node> of(Condition condition, Simulator state) {
        Set<Node> found = new LinkedHashSet<>();
        collect(condition, state, found);
        return found;
    }

    private static void collect(Condition condition, Simulator state, Set<Node> found) {
        if (!state.satisfies(condition)) {
            return;
        }
        if (condition instanceof Condition.AtLeast atom && atom.least() > 0) {
            Tokens weights = atom.weights();
            for (int entry = 0; entry < weights.size(); entry++) {
                if (state.tokens(weights.place(entry)) > 0) {
                    found.add(Node.place(weights.place(entry)));
                }
            }
        } else if (condition instanceof Condition.Contains atom) {
            found.add(Node.channel(atom.word().channel()));
        }
        condition.parts().forEach(part -> collect(part, state, found));
    }
}
