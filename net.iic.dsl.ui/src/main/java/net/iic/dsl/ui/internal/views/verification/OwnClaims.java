package net.iic.dsl.ui.internal.views.verification;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.iic.dsl.InvariantLine;
import net.iic.dsl.Pn;
import net.iic.dsl.ui.internal.verification.SavedFile;
import net.iic.engine.Judgement;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Net;
import net.iic.engine.model.Property;
import net.iic.engine.model.Specification;

/** Tells whether a text claims something already, perhaps in other words, so that it is not offered for insertion. */
final class OwnClaims {
    private OwnClaims() {
    }

    /** Tells whether the text has the claim of a judgement of the overview. */
    static boolean include(SavedFile text, Judgement judgement) {
        Claim wanted = judgement.claim();
        return text.specification().orElseThrow().claims().stream().anyMatch(own -> own.getClass() == wanted.getClass()
                && (!(own instanceof Claim.Reachability question) || question.kind() != Property.Kind.POSSIBLE
                        && question.target().equals(((Claim.Reachability) wanted).target())));
    }

    /** Tells whether the states that a line of a proof rules out are, as written, ruled out by a property. */
    static boolean include(SavedFile text, InvariantLine line) {
        Specification specification = text.specification().orElseThrow();
        Net net = specification.net();
        return Pn.parseClaim("line", line.claim(), net, text.constants()).claim().map(claim -> ruledOut(claim, net))
                .filter(cases -> !cases.isEmpty() && specification.claims().stream()
                        .anyMatch(own -> ruledOut(own, net).containsAll(cases)))
                .isPresent();
    }

    /** Returns the alternatives of a claim's bad states, each as the set of its conjuncts. */
    private static Set<Set<Formula>> ruledOut(Claim claim, Net net) {
        if (!(claim instanceof Claim.Reachability question) || question.kind() == Property.Kind.POSSIBLE) {
            return Set.of();
        }
        // The upward-closed form is the same for "always a <= 1" and "never a >= 2".
        Formula target = question.target().asCondition(net).map(Formula::of).orElse(question.target());
        return operands(target, Formula.Any.class)
                .map(alternative -> operands(alternative, Formula.All.class).collect(Collectors.toSet()))
                .collect(Collectors.toSet());
    }

    private static Stream<Formula> operands(Formula formula, Class<? extends Formula> connective) {
        return connective.isInstance(formula) ? formula.parts().stream().flatMap(part -> operands(part, connective))
                : Stream.of(formula);
    }
}
