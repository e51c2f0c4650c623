package net.iic.engine.internal.claims;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.iic.engine.Judgement;
import net.iic.engine.Options;
import net.iic.engine.Overview;
import net.iic.engine.Verdict;
import net.iic.engine.Verifier;
import net.iic.engine.evidence.Checker;
import net.iic.engine.evidence.Justification;
import net.iic.engine.evidence.Justification.Cause;
import net.iic.engine.evidence.Limit;
import net.iic.engine.evidence.Review;
import net.iic.engine.evidence.Trace;
import net.iic.engine.internal.proof.Growth;
import net.iic.engine.internal.proof.Lemmas;
import net.iic.engine.internal.proof.Listing;
import net.iic.engine.internal.proof.Recovery;
import net.iic.engine.internal.proof.Recovery.Home;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Formula.Relation;
import net.iic.engine.model.Net;
import net.iic.engine.model.Step;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.model.Transition;
import net.iic.engine.model.Workflow;
import net.iic.engine.testing.Exploration;
import net.iic.engine.testing.NetClass;
import net.iic.engine.testing.RandomModels;
import net.iic.engine.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The checker rejects evidence of each kind once it is wrong. */
class SpoiledClaimEvidenceTest {
    private static final Options OPTIONS = Options.defaults().withThreads(1);
    private static final Claim SOUND = new Claim.Sound("sound");
    private static final Claim LIVE = new Claim.Live("live");
    private static final Claim BOUNDED = new Claim.Bounded("bounded");

    /** Evidence for one net is offered for a net with one transition changed, where the oracle knows the truth. */
    @ParameterizedTest
    @EnumSource(NetClass.class)
    void evidenceForANeighbouringNetNeverProvesWhatIsFalse(NetClass kind) {
        int refused = 0;
        for (int seed = 0; seed < RandomModels.SEEDS / 25; seed++) {
            Net net = seed % 2 == 0 ? RandomNets.circling(kind, seed) : RandomNets.workflow(kind, seed);
            List<Judgement> judgements = new ArrayList<>();
            if (Exploration.of(net).complete()) {
                Verifier listed = new Verifier(net);
                Verifier unlisted = new Verifier(RandomNets.withIdlePlaces(net));
                for (Claim claim : Overview.questionsOf(net).claims()) {
                    judgements.add(listed.judge(claim, OPTIONS));
                    judgements.add((claim instanceof Claim.Sound ? listed : unlisted).judge(claim, OPTIONS));
                }
            }
            for (int changed = 0; changed < net.transitions().size() && !judgements.isEmpty(); changed++) {
                refused += offer(judgements, withChange(net, changed, new Random(seed + changed)));
            }
        }
        assertTrue(refused > 10, "too few changes turn a verdict");
    }

    private static Net withChange(Net net, int changed, Random random) {
        List<Transition> transitions = new ArrayList<>(net.transitions());
        Transition old = transitions.get(changed);
        Tokens other = Tokens.of(random.nextInt(net.places().size()), 1);
        transitions.set(changed, random.nextBoolean() ? Transition.of(old.name(), "", old.consume(), other)
                : Transition.of(old.name(), "", old.consume().plus(other), old.produce()));
        return new Net("", net.places(), net.channels(), transitions);
    }

    private static int offer(List<Judgement> judgements, Net other) {
        Exploration all = Exploration.of(other);
        Oracle oracle = new Oracle(other, all.states());
        int refused = 0;
        for (int index = 0; all.complete() && index < judgements.size(); index++) {
            Judgement judgement = judgements.get(index);
            boolean isSound = judgement.claim() instanceof Claim.Sound;
            if (isSound && Workflow.findFault(other).isPresent()
                    || oracle.holds(judgement.claim()) != (judgement.verdict() == Verdict.HOLDS)) {
                Net net = index % 2 == 0 || isSound ? other : RandomNets.withIdlePlaces(other);
                assertRejected(net, judgement.claim(), judgement.verdict(), judgement.evidence());
                refused++;
            }
        }
        return refused;
    }

    @Test
    void aListingMustHaveTheRightStatesAndBounds() {
        Net net = Nets.crowd(2).net();
        Listing right = (Listing) evidence(net, LIVE).proof().orElseThrow();
        for (Listing wrong : List.of(new Listing(right.states() - 1, right.bounds(), List.of(), false),
                new Listing(right.states() + 1, right.bounds(), List.of(), false),
                new Listing(right.states(), right.bounds().with(0, 0), List.of(), false),
                new Listing(right.states(), right.bounds().with(0, 2), List.of(), false),
                new Listing(right.states(), right.bounds(), List.of(99), false))) {
            assertRejected(net, LIVE, Verdict.HOLDS, Justification.NONE.withProof(wrong));
        }
    }

    @Test
    void aReducedListingShowsNothingButDeadlocks() {
        Sketch net = Nets.parallel(3);
        Justification reduced = evidence(net.net(), SOUND);
        Formula skipped = new Formula.All(List.of(Formula.compare(net.place("todo0"), Relation.EQUAL, 1),
                Formula.compare(net.place("done2"), Relation.EQUAL, 1)));
        assertRejected(net.net(), Claim.never("never", skipped), Verdict.HOLDS, reduced);
        assertRejected(net.net(), new Claim.Safe("safe"), Verdict.HOLDS, reduced);
    }

    @Test
    void aBoundMustBeProvedAndReached() {
        Sketch sketch = Sketch.mutex().tokens("lock", 3);
        Net net = sketch.net();
        Claim claim = new Claim.BoundedSum("sum", sketch.marking("critical"));
        Justification right = evidence(net, claim);
        assertRejected(net, claim, Verdict.HOLDS, right.withBound(new Limit(2, false)));
        assertRejected(net, claim, Verdict.HOLDS, right.withBound(new Limit(4, true)));
        assertEquals(Review.Status.ACCEPTED,
                Checker.review(net, claim, Verdict.HOLDS, right.withBound(new Limit(4, false)), OPTIONS).status());
        Net large = RandomNets.withIdlePlaces(Nets.leavesTokens().net());
        Justification all = evidence(large, BOUNDED);
        assertRejected(large, BOUNDED, Verdict.HOLDS, all.withBound(new Limit(1, false)));
        assertRejected(large, BOUNDED, Verdict.HOLDS, all.withPlaceBounds(Map.of(0, new Limit(2, true))));
        assertRejected(large, BOUNDED, Verdict.HOLDS, all.withProof(new Lemmas(List.of(), large.places().size())));
    }

    @Test
    void aLoopMustRaiseItsPlaceForever() {
        Sketch pump = Nets.pump();
        Justification right = evidence(pump.net(), BOUNDED);
        assertRejected(pump.net(), BOUNDED, Verdict.VIOLATED, right.withLoop(right.loop().subList(0, 1)));
        assertRejected(pump.net(), BOUNDED, Verdict.VIOLATED, right.withPlaces(List.of(pump.place("a"))));
        assertRejected(pump.net(), BOUNDED, Verdict.VIOLATED,
                right.withProof(new Growth(pump.marking("start"), new TreeMap<>())));
        Sketch capped = new Sketch();
        capped.step("fill", "", "heap", step -> step.atMost(0, 6)).step("refill", "", "heap",
                step -> step.transfer(Transfer.reset(0)));
        for (int transition = 0; transition < 2; transition++) {
            assertRejected(capped.net(), BOUNDED, Verdict.VIOLATED, Justification.of(new Trace(Tokens.NONE, List.of()))
                    .withLoop(List.of(new Step.Fire(transition))).withPlaces(List.of(0)));
        }
    }

    @Test
    void earlierLoopsMustSupplyWhatTheLastOneUses() {
        Sketch net = Nets.twoPumps();
        Claim claim = new Claim.BoundedSum("sum", net.marking("second"));
        Justification right = evidence(net.net(), claim);
        SortedMap<Integer, Long> fewer = new TreeMap<>(((Growth) right.proof().orElseThrow()).rounds());
        fewer.replaceAll((step, rounds) -> rounds - 1);
        assertRejected(net.net(), claim, Verdict.VIOLATED, right.withProof(new Growth(Tokens.NONE, fewer)));
    }

    @Test
    void aRecoveryNeedsADescentThatEndsAndRunsForAllTransitions() {
        Net net = RandomNets.withIdlePlaces(Nets.crowd(5).net());
        Recovery right = (Recovery) evidence(net, LIVE).proof().orElseThrow();
        List<List<Integer>> endless = IntStream.range(0, net.transitions().size()).mapToObj(List::of).toList();
        List<Home> idle = right.homes().stream().map(home -> new Home(home.marking(), List.of())).toList();
        for (Recovery wrong : List.of(new Recovery(endless, right.homes(), right.evidence(), right.places()),
                new Recovery(List.of(), right.homes(), right.evidence(), right.places()),
                new Recovery(right.descent(), idle, right.evidence(), right.places()),
                new Recovery(right.descent(), List.of(), right.evidence(), right.places()))) {
            assertRejected(net, LIVE, Verdict.HOLDS, Justification.NONE.withProof(wrong));
        }
    }

    @Test
    void aMoveOfSeveralStepsMustDescendAsAWhole() {
        Net net = RandomNets.withIdlePlaces(Nets.crowd(2).net());
        Recovery right = (Recovery) evidence(net, LIVE).proof().orElseThrow();
        for (List<Integer> move : List.of(List.of(0, 1, 2), List.of(0, 1), List.<Integer>of(), List.of(0, 99))) {
            List<List<Integer>> descent = new ArrayList<>(right.descent());
            descent.add(move);
            Recovery wrong = new Recovery(descent, right.homes(), right.evidence(), right.places());
            assertRejected(net, LIVE, Verdict.HOLDS, Justification.NONE.withProof(wrong));
        }
    }

    @Test
    void aReducedListingThatPutsATransitionOffForeverShowsNoLiveness() {
        Sketch net = new Sketch().tokens("a", 1).tokens("c", 1).step("ab", "a", "b").step("ba", "b", "a")
                .step("once", "c", "");
        Justification ignoring = Justification.NONE.withProof(new Listing(2, net.marking("a b c"), List.of(), true));
        assertEquals(Review.Status.ACCEPTED, Checker.review(net.net(), Claim.never("flows", new Formula.Deadlock()),
                Verdict.HOLDS, ignoring, OPTIONS).status());
        assertRejected(net.net(), LIVE, Verdict.HOLDS, ignoring);
        assertRejected(net.net(), new Claim.AlwaysPossible("kept",
                Formula.compare(net.place("c"), Relation.AT_LEAST, 1)), Verdict.HOLDS, ignoring);
    }

    @Test
    void theCauseAndTheNodesOfAViolationMustBeTrue() {
        Net net = Nets.livelock().net();
        Justification right = evidence(net, SOUND);
        for (Cause cause : EnumSet.complementOf(EnumSet.of(Cause.NO_RETURN))) {
            assertRejected(net, SOUND, Verdict.VIOLATED, right.withCause(cause));
        }
        assertRejected(net, SOUND, Verdict.VIOLATED, right.withPlaces(List.of(0)));
        assertRejected(net, SOUND, Verdict.VIOLATED,
                right.withTrace(new Trace(net.leastInitial(), List.of(new Step.Fire(0)))));
        Net dead = Nets.withDeadStep().net();
        assertRejected(dead, SOUND, Verdict.VIOLATED, evidence(dead, SOUND).withTransitions(List.of(1, 2)));
    }

    private static Justification evidence(Net net, Claim claim) {
        return new Verifier(net).judge(claim, OPTIONS).evidence();
    }

    private static void assertRejected(Net net, Claim claim, Verdict verdict, Justification evidence) {
        assertEquals(Review.Status.REJECTED, Checker.review(net, claim, verdict, evidence, OPTIONS).status(),
                () -> claim + " " + verdict + " on " + net);
    }
}
