package net.iic.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

import net.iic.engine.evidence.Invariant;
import net.iic.engine.evidence.Invariant.Bound;
import net.iic.engine.evidence.Invariant.Exclusion;
import net.iic.engine.evidence.Justification;
import net.iic.engine.model.Model;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Property;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transition;
import net.iic.engine.model.Word;
import net.iic.engine.testing.NetClass;
import net.iic.engine.testing.Protocols;
import net.iic.engine.testing.RandomModels;

/** An invariant from before an edit saves work where it still holds in part, and never changes a verdict. */
class EarlierEvidenceTest {
    private static final Options ALONE = Options.defaults().withThreads(1);

    @ParameterizedTest
    @EnumSource(value = NetClass.class, names = {"PLAIN", "TRANSFER", "CHANNEL"})
    void noHintChangesAVerdict(NetClass kind) {
        Invariant foreign = new Invariant(List.of(Tokens.of(99, 1)), List.of(new Exclusion(Tokens.of(200, 1)),
                new Exclusion(Tokens.NONE), new Exclusion(Tokens.NONE, List.of(Word.of(0, 77)))),
                List.of(new Bound(Tokens.of(0, Long.MAX_VALUE), -1)));
        for (int seed = 0; seed < RandomModels.SEEDS / 3; seed++) {
            Model model = RandomModels.of(kind, seed);
            Net net = model.net();
            Property property = model.properties().get(0);
            Verdict verdict = new Verifier(net).check(property, ALONE).verdict();
            assertEquals(verdict, new Verifier(net).check(property, hinted(foreign)).verdict(), "seed " + seed);
            Net before = new Net("", net.places(), net.channels(),
                    net.transitions().subList(1, net.transitions().size()));
            if (new Verifier(before).check(property, ALONE).answer() instanceof Answer.Unreachable earlier) {
                foreign = earlier.invariant();
                assertEquals(verdict, new Verifier(net).check(property, hinted(foreign)).verdict(), "seed " + seed);
            }
        }
    }

    @Test
    void theLemmasThatStillHoldAreKept() {
        Model model = Protocols.TWO_PHASE_COMMIT.model(30);
        Invariant proof = invariant(model.net(), model.properties().get(0), ALONE);
        List<Exclusion> spoiled = new ArrayList<>(proof.excluded());
        spoiled.add(new Exclusion(Tokens.of(1, 1)));
        Options options = hinted(new Invariant(proof.sums(), spoiled, proof.bounds()));
        Result result = new Verifier(model.net()).check(model.properties().get(0), options);
        assertEquals(Verdict.HOLDS, result.verdict());
        assertEquals(0, result.statistics().get("lemmas"));
    }

    @Test
    void aProofIsMendedAroundANewStep() {
        Model model = Protocols.TWO_PHASE_COMMIT.model(30);
        Net net = model.net();
        Property property = model.properties().get(0);
        Invariant proof = invariant(net, property, ALONE);
        List<String> names = net.places().stream().map(Place::name).toList();
        List<Transition> more = new ArrayList<>(net.transitions());
        more.add(Transition.named("hesitate").consume(names.indexOf("prepared3"), 1).consume(names.indexOf("yes3"), 1)
                .produce(names.indexOf("working3"), 1).build());
        more.add(Transition.named("remind").consume(names.indexOf("committed3"), 1)
                .produce(names.indexOf("committed3"), 1).produce(names.indexOf("commit"), 1).build());
        Net edited = new Net("", net.places(), net.channels(), more);
        // IC3 alone would need thousands of lemmas.
        Result result = new Verifier(edited).check(property, hinted(proof).withEngine(Engine.IC3));
        assertEquals(Verdict.HOLDS, result.verdict());
        assertTrue(result.statistics().get("obligations") < 100, result.statistics().toString());
    }

    private static Invariant invariant(Net net, Property property, Options options) {
        return ((Answer.Unreachable) new Verifier(net).check(property, options).answer()).invariant();
    }

    private static Options hinted(Invariant earlier) {
        return ALONE.withHint(Justification.of(earlier));
    }
}
