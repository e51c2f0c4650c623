package net.iic.engine.internal.checker;

import java.math.BigInteger;
import java.util.Arrays;
import net.iic.engine.evidence.Justification;
import net.iic.engine.evidence.Limit;
import net.iic.engine.internal.proof.Lemmas;
import net.iic.engine.internal.proof.Lemmas.Lemma;
import net.iic.engine.internal.proof.Listing;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Formula.Relation;
import net.iic.engine.model.Net;
import net.iic.engine.model.Tokens;

/** Checks the evidence for {@code bounded} and {@code safe}. */
final class BoundChecker {
    private static final long UNLIMITED = Long.MAX_VALUE;

    private final Net net;
    private final Justification evidence;
    private final Runnable pulse;
    /** For each place, the limit that the proof shows and the most tokens that a run shows. */
    private long[] proved;
    private long[] reached;

    BoundChecker(Net net, Justification evidence, Runnable pulse) {
        this.net = net;
        this.evidence = evidence;
        this.pulse = pulse;
    }

    void checkSum(Tokens sum, boolean holds) {
        if (!holds) {
            Flaw.unless(new GrowthChecker(net, pulse).check(evidence).weigh(sum).signum() > 0,
                    "the loop does not raise the sum");
            return;
        }
        Limit bound = bound();
        if (evidence.proof().orElse(null) instanceof Lemmas) {
            long[] limits = provedLimits();
            long most = 0;
            for (int entry = 0; entry < sum.size(); entry++) {
                Flaw.unless(limits[sum.place(entry)] != UNLIMITED, "no lemma limits " + name(sum.place(entry)));
                most = Math.addExact(most, Math.multiplyExact(sum.count(entry), limits[sum.place(entry)]));
            }
            Flaw.unless(most <= bound.most(), "the lemmas allow more than the bound");
        } else {
            Formula above = new Formula.Comparison(sum, Relation.ABOVE, Tokens.NONE, bound.most());
            new ProofChecker(net, pulse).checkUnreachable(above, evidence);
        }
        if (bound.isExact()) {
            BigInteger atEnd = new TraceChecker(net, pulse).replay(evidence).weigh(sum);
            Flaw.unless(atEnd.equals(BigInteger.valueOf(bound.most())), "the trace does not reach the bound");
        }
    }

    void checkAllPlaces(boolean holds) {
        if (!holds) {
            Flaw.unless(!evidence.places().isEmpty(), "the evidence names no unbounded place");
            new GrowthChecker(net, pulse).check(evidence);
            return;
        }
        checkPlaceBounds();
        for (int place = 0; place < proved.length; place++) {
            if (proved[place] == UNLIMITED || proved[place] > bound().most()) {
                throw new Flaw("the proof does not keep " + name(place) + " within the bound");
            }
        }
        Flaw.unless(!bound().isExact() || Arrays.stream(reached).max().orElse(0) == bound().most(),
                "no run reaches the bound");
    }

    void checkPlaceBounds() {
        proved = provedLimits();
        reached = evidence.proof().orElseThrow() instanceof Listing ? proved : peaksOfRuns();
        evidence.placeBounds().forEach((place, stated) -> {
            if (proved[place] == UNLIMITED || proved[place] > stated.most()) {
                throw new Flaw("the proof does not show the bound of " + name(place));
            }
            if (stated.isExact() && reached[place] != stated.most()) {
                throw new Flaw("no run reaches the bound of " + name(place));
            }
        });
    }

    void checkSafe(boolean holds) {
        if (holds) {
            long[] limits = provedLimits();
            for (int place = 0; place < limits.length; place++) {
                if (limits[place] > 1) {
                    throw new Flaw("the proof allows two tokens on " + name(place));
                }
            }
            return;
        }
        State end = new TraceChecker(net, pulse).replay(evidence);
        Flaw.unless(!evidence.places().isEmpty(), "the evidence names no place with two tokens");
        for (int place : evidence.places()) {
            Flaw.unless(end.marking[place] > 1, "the trace does not end with two tokens on " + name(place));
        }
    }

    private long[] provedLimits() {
        long[] limits = new long[net.places().size()];
        if (evidence.proof().orElse(null) instanceof Listing listing && !listing.isReduced()) {
            new Census(net, listing, false, pulse).take(state -> false);
            Arrays.setAll(limits, listing.bounds()::get);
            return limits;
        }
        Arrays.fill(limits, UNLIMITED);
        for (Lemma lemma : new ProofChecker(net, pulse).checkLemmas(evidence)) {
            lemma.limits().forEach((place, most) -> limits[place] = Math.min(limits[place], most));
        }
        return limits;
    }

    private long[] peaksOfRuns() {
        TraceChecker runs = new TraceChecker(net, pulse);
        evidence.trace().ifPresent(runs::replay);
        evidence.witnesses().forEach(runs::replay);
        return runs.peaks();
    }

    private Limit bound() {
        return evidence.bound().orElseThrow(() -> new Flaw("the evidence states no bound"));
    }

    private String name(int place) {
        return net.places().get(place).name();
    }
}
