package net.iic.dsl.internal.semantics;

import java.util.List;
import java.util.Optional;
import net.iic.dsl.TextRange;
import net.iic.dsl.internal.ast.Expression;
import net.iic.dsl.internal.problems.Code;
import net.iic.dsl.internal.problems.Mistake;
import net.iic.dsl.internal.problems.Problem;
import net.iic.dsl.internal.syntax.Kind;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Net;
import net.iic.engine.model.Property;
import net.iic.engine.model.Transition;
import net.iic.engine.model.Workflow;

/** Translates what follows {@code property NAME:}. */
final class Claims {
    private Claims() {
    }

    /**
     * Translates a linked claim, with the current values of its indices.
     *
     * @throws Mistake if it cannot be evaluated
     */
    static Claim translate(String name, net.iic.dsl.internal.ast.Claim claim, Evaluator evaluator,
            List<Transition> transitions) {
        Formulas formulas = new Formulas(evaluator, transitions);
        Expression condition = claim.getCondition();
        return switch (Kind.of(claim.getKind())) {
            case NEVER -> Claim.never(name, formulas.target(condition, true));
            case POSSIBLE -> Claim.possible(name, formulas.target(condition, true));
            case ALWAYS -> claim.isRecurring() ? new Claim.AlwaysPossible(name, formulas.translate(condition, true))
                    : new Claim.Reachability(name, Property.Kind.ALWAYS, formulas.target(condition, false));
            case BOUNDED -> claim.getSum() == null ? new Claim.Bounded(name)
                    : new Claim.BoundedSum(name, LinearSum.tokens(claim.getSum(), evaluator));
            case SAFE -> new Claim.Safe(name);
            case QUASILIVE -> new Claim.QuasiLive(name);
            case LIVE -> new Claim.Live(name);
            case SOUND -> new Claim.Sound(name);
            default -> throw new IllegalArgumentException(claim.getKind());
        };
    }

    /** Returns the error for {@code sound} at a range of the text, if the net is no workflow net. */
    static Optional<Problem> findWorkflowFault(Net net, TextRange range) {
        return Workflow.findFault(net).map(fault -> new Problem(Code.NOT_WORKFLOW, range,
                "'sound' cannot be asked, because " + fault.message()));
    }
}
