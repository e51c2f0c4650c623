package net.iic.engine.internal.checker;

import java.util.List;
import java.util.Optional;
import net.iic.engine.evidence.Justification;
import net.iic.engine.evidence.Proof;
import net.iic.engine.internal.proof.CaseProof;
import net.iic.engine.internal.proof.Lemmas;
import net.iic.engine.internal.proof.Lemmas.Lemma;
import net.iic.engine.internal.proof.Listing;
import net.iic.engine.model.Condition;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Formula.Relation;
import net.iic.engine.model.Net;

/** Checks that states cannot be reached, with the checker for the kind of evidence at hand. */
final class ProofChecker {
    private final Net net;
    private final Runnable pulse;

    ProofChecker(Net net, Runnable pulse) {
        this.net = net;
        this.pulse = pulse;
    }

    void checkUnreachable(Formula target, Justification evidence) {
        Proof proof = evidence.proof().orElse(null);
        if (evidence.invariant().isPresent()) {
            new InvariantChecker(net, evidence.invariant().get(), pulse).check(upwardHull(target));
        } else if (proof instanceof CaseProof cases) {
            new CaseProofChecker(net, cases, pulse).check(target);
        } else if (proof instanceof Listing listing) {
            Flaw.unless(!listing.isReduced() || impliesDeadlock(target), "a reduced listing keeps only deadlocks");
            new Census(net, listing, false, pulse).take(state -> {
                Flaw.unless(!state.satisfies(target), "the listing has a state that the property asks about");
                return false;
            });
        } else {
            throw new Flaw("the evidence has no invariant, and no proof that fits the claim");
        }
    }

    /** Checks each lemma, and returns them. */
    List<Lemma> checkLemmas(Justification evidence) {
        if (!(evidence.proof().orElse(null) instanceof Lemmas proof)) {
            throw new Flaw("the evidence has no proof that fits the claim");
        }
        for (Lemma lemma : proof.lemmas()) {
            ClaimChecker.requireKnown(lemma.limits().keySet(), net.places(), "place");
            ClaimChecker.requireKnown(lemma.dead(), net.transitions(), "transition");
            checkUnreachable(lemma.target(), lemma.evidence());
        }
        return proof.lemmas();
    }

    /** Returns the target as a condition, or one that is true in more states; an invariant speaks only of those. */
    private Condition upwardHull(Formula target) {
        Optional<Condition> exact = target.asCondition(net);
        if (exact.isPresent()) {
            return exact.get();
        }
        if (target instanceof Formula.Enabled atom) {
            return Condition.covers(net.transitions().get(atom.transition()).guard());
        }
        if (target instanceof Formula.Comparison atom && atom.relation() == Relation.EQUAL && atom.right().isEmpty()) {
            return new Condition.AtLeast(atom.left(), atom.constant());
        }
        if (!(target instanceof Formula.All || target instanceof Formula.Any)) {
            return new Condition.All(List.of());
        }
        List<Condition> parts = target.parts().stream().map(this::upwardHull).toList();
        return target instanceof Formula.All ? new Condition.All(parts) : new Condition.Any(parts);
    }

    private static boolean impliesDeadlock(Formula target) {
        return target instanceof Formula.Deadlock
                || target instanceof Formula.All && target.parts().stream().anyMatch(ProofChecker::impliesDeadlock);
    }
}
