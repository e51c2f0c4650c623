package net.iic.dsl.ui.internal.views.game;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Net;
import net.iic.engine.model.Property;
import net.iic.engine.model.Specification;
import net.iic.engine.model.Workflow;

/**
 * Tells from one state of the token game that a claim is broken, or its goal reached.
 *
 * @param name the claim's
 * @param states those in which that is so
 * @param isGoal whether they are wanted
 */
record ClaimMonitor(String name, Formula states, boolean isGoal) {
    private static final Formula DEADLOCK = new Formula.Deadlock();

    /** Leaves out the claims that no single state can break, such as {@code bounded}. */
    static List<ClaimMonitor> of(Specification specification) {
        return specification.claims().stream().flatMap(claim -> decisiveStates(claim, specification.net()).stream()
                .map(states -> new ClaimMonitor(claim.name(), states,
                        claim instanceof Claim.Reachability question && question.kind() == Property.Kind.POSSIBLE)))
                .toList();
    }

    private static Optional<Formula> decisiveStates(Claim claim, Net net) {
        if (claim instanceof Claim.Reachability question) {
            return Optional.of(question.target());
        }
        if (claim instanceof Claim.Safe) {
            return Optional.of(new Formula.Any(IntStream.range(0, net.places().size())
                    .mapToObj(place -> Formula.compare(place, Formula.Relation.ABOVE, 1)).toList()));
        }
        // With channels, a state in which nothing fires can still change by losing messages.
        if (claim instanceof Claim.AlwaysPossible home && net.channels().isEmpty()) {
            return Optional.of(new Formula.All(List.of(DEADLOCK, Formula.not(home.goal()))));
        }
        if (claim instanceof Claim.Sound && Workflow.findFault(net).isEmpty()) {
            Workflow workflow = Workflow.of(net);
            Formula ended = Formula.compare(workflow.sink(), Formula.Relation.ABOVE, 0);
            Formula noReturn = keepsLeftovers(workflow) ? new Formula.Any(List.of(DEADLOCK, ended)) : DEADLOCK;
            return Optional.of(new Formula.All(List.of(noReturn, Formula.not(workflow.finalState()))));
        }
        return claim instanceof Claim.Live && !net.transitions().isEmpty() ? Optional.of(DEADLOCK) : Optional.empty();
    }

    /** Tells whether every step after the sink is marked leaves its token there, and one more somewhere. */
    private static boolean keepsLeftovers(Workflow workflow) {
        return workflow.net().transitions().stream().allMatch(transition -> !transition.produce().isEmpty()
                && transition.transfers().stream().noneMatch(transfer -> transfer.source() == workflow.sink()));
    }
}
