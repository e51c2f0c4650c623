package net.iic.engine.internal.claims;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;

import net.iic.engine.Judgement;
import net.iic.engine.Options;
import net.iic.engine.Overview;
import net.iic.engine.Verdict;
import net.iic.engine.Verifier;
import net.iic.engine.evidence.Justification;
import net.iic.engine.evidence.Justification.Cause;
import net.iic.engine.evidence.Limit;
import net.iic.engine.internal.analysis.NetAnalyses;
import net.iic.engine.internal.listing.StateSpace;
import net.iic.engine.internal.proof.Growth;
import net.iic.engine.internal.proof.Listing;
import net.iic.engine.internal.proof.Recovery;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Formula.Relation;
import net.iic.engine.model.Net;
import net.iic.engine.model.Step;
import net.iic.engine.model.Transfer;
import net.iic.engine.testing.Sketch;

/** The verdicts on whole nets, and what their evidence tells a person. */
class WholeNetClaimsTest {
    private static final Options OPTIONS = Options.defaults().withThreads(1);
    private static final Claim SOUND = new Claim.Sound("sound");
    private static final Claim LIVE = new Claim.Live("live");
    private static final Claim BOUNDED = new Claim.Bounded("bounded");

    @Test
    void anUnboundedPlaceShowsTheLoopThatPumpsIt() {
        Sketch net = Nets.pump();
        Justification evidence = judge(net, BOUNDED, Verdict.VIOLATED);
        assertEquals(List.of(net.place("heap")), evidence.places());
        assertEquals(List.of(new Step.Fire(0)), evidence.trace().orElseThrow().steps());
        assertEquals(List.of(new Step.Fire(1), new Step.Fire(2)), evidence.loop());
        assertEquals(Optional.of(new Limit(1, true)), judge(net, bounded(net, "a b"), Verdict.HOLDS).bound());
    }

    @Test
    void aPlaceMayBeUnboundedOnlyThroughAnEarlierLoop() {
        Sketch net = Nets.twoPumps();
        Justification evidence = judge(net, bounded(net, "second"), Verdict.VIOLATED);
        assertEquals(List.of(new Step.Fire(2)), evidence.loop());
        assertEquals(List.of(2L), List.copyOf(((Growth) evidence.proof().orElseThrow()).rounds().values()));
    }

    @Test
    void openPlacesFeedOthersThroughLoopsAndTransfers() {
        Sketch net = Sketch.mutex().step("queue", "idle", "waiting");
        net.step("wake", "", "", step -> step.transfer(Transfer.to(net.place("waiting"), net.place("woken"))));
        for (String place : List.of("idle", "waiting", "woken")) {
            judge(net, bounded(net, place), Verdict.VIOLATED);
        }
        assertEquals(Optional.of(new Limit(1, true)), judge(net, bounded(net, "critical"), Verdict.HOLDS).bound());
    }

    @Test
    void aCeilingOrAResetKeepsALoopFromPumping() {
        Sketch capped = new Sketch();
        capped.step("fill", "", "heap", step -> step.atMost(capped.place("heap"), 6));
        assertEquals(Optional.of(new Limit(7, true)), judge(capped, BOUNDED, Verdict.HOLDS).bound());
        Sketch cleared = new Sketch().tokens("heap", 1);
        cleared.step("refill", "", "heap heap", step -> step.transfer(Transfer.reset(cleared.place("heap"))));
        assertEquals(Optional.of(new Limit(2, true)), judge(cleared, BOUNDED, Verdict.HOLDS).bound());
    }

    @Test
    void largeBoundsAreExact() {
        Sketch net = new Sketch().tokens("a", 1_000_001).step("pair", "a a", "b").step("triple", "b", "c c c");
        assertEquals(Optional.of(new Limit(1_500_000, true)), judge(net, BOUNDED, Verdict.HOLDS).bound());
    }

    @Test
    void aNetTooLargeToListIsProvedSafeAndLive() {
        Sketch net = Nets.crowd(40);
        judge(net, new Claim.Safe("safe"), Verdict.HOLDS);
        judge(net, new Claim.QuasiLive("quasilive"), Verdict.HOLDS);
        judge(net, new Claim.AlwaysPossible("free", Formula.compare(0, Relation.EQUAL, 1)), Verdict.HOLDS);
        judge(net, LIVE, Verdict.HOLDS);
        net.tokens("once", 1).step("retire", "once", "");
        Justification evidence = judge(net, LIVE, Verdict.VIOLATED);
        assertEquals(List.of(120), evidence.transitions());
        assertEquals(1, evidence.trace().orElseThrow().length());
    }

    @Test
    void processesThatMustClimbBeforeTheyCanRestAreLive() {
        Sketch net = new Sketch();
        for (int each = 0; each < 30; each++) {
            net.tokens("rest" + each, 1).tokens("left" + each, 1)
                    .step("wake" + each, "rest" + each, "ready" + each)
                    .step("over" + each, "ready" + each + " left" + each, "busy" + each + " right" + each)
                    .step("back" + each, "ready" + each + " right" + each, "busy" + each + " left" + each)
                    .step("relax" + each, "busy" + each, "rest" + each);
        }
        Recovery proof = (Recovery) judge(net, LIVE, Verdict.HOLDS).proof().orElseThrow();
        assertEquals(1, proof.homes().size());
        assertTrue(proof.descent().stream().anyMatch(move -> move.size() > 1));
    }

    @Test
    void netsWithInfinitelyManyStatesCanBeLive() {
        judge(new Sketch().tokens("a", 1).step("make", "a", "a item").step("use", "item", ""), LIVE, Verdict.HOLDS);
        judge(new Sketch().channel("wire", "m").step("send", "", "", step -> step.send(0, 0))
                .step("receive", "", "", step -> step.receive(0, 0)), LIVE, Verdict.HOLDS);
    }

    @Test
    void aWalkThatFiresEveryTransitionReportsItsRun() {
        Net net = Nets.crowd(3).net();
        Knowledge known = new Knowledge(new NetAnalyses(net), new StateSpace(net));
        try (Budget budget = Budget.start(OPTIONS)) {
            new CoverageWalk(known, CoverageWalk.Aim.TRANSITIONS, 1, budget).advance(1_000_000_000);
        }
        assertTrue(known.unsettled().isEmpty());
    }

    @Test
    void walksEndOnANetInWhichTheyCanFireNothing() {
        Sketch net = new Sketch().channel("wire", "m").step("send", "", "", step -> step.send(0, 0));
        Knowledge known = new Knowledge(new NetAnalyses(net.net()), new StateSpace(net.net()));
        try (Budget budget = Budget.start(OPTIONS)) {
            CoverageWalk walk = new CoverageWalk(known, CoverageWalk.Aim.TRANSITIONS, 1, budget);
            walk.advance(1_000_000_000);
            assertTrue(walk.isExhausted());
        }
    }

    @Test
    void aLostMessageCanBeAPointOfNoReturn() {
        Sketch net = new Sketch().channel("wire", "m").tokens("a", 1).step("send", "a", "b", step -> step.send(0, 0))
                .step("receive", "b", "a", step -> step.receive(0, 0));
        Justification evidence = judge(net, LIVE, Verdict.VIOLATED);
        assertEquals(List.of(new Step.Loss(0, 0, 0)), evidence.lostAtEnd());
        assertEquals(Optional.of(Cause.STUCK), evidence.cause());
    }

    @Test
    void anUnsoundWorkflowSaysWhatIsWrongAndWhere() {
        Sketch stuck = Nets.stuck();
        Justification evidence = judge(stuck, SOUND, Verdict.VIOLATED);
        assertEquals(Optional.of(Cause.STUCK), evidence.cause());
        assertEquals(1, evidence.places().size());
        assertEquals(Optional.of(Cause.TOKENS_LEFT), judge(Nets.leavesTokens(), SOUND, Verdict.VIOLATED).cause());
        evidence = judge(Nets.livelock(), SOUND, Verdict.VIOLATED);
        assertEquals(Optional.of(Cause.NO_RETURN), evidence.cause());
        assertEquals(List.of(new Step.Fire(1)), evidence.trace().orElseThrow().steps());
        evidence = judge(Nets.withDeadStep(), SOUND, Verdict.VIOLATED);
        assertEquals(Optional.of(Cause.DEAD_TRANSITION), evidence.cause());
        assertEquals(List.of(2), evidence.transitions());
    }

    @Test
    void aWorkflowThatPilesUpTokensAndNeverEndsIsUnsound() {
        Sketch net = new Sketch().tokens("source", 1).step("begin", "source", "a").step("pile", "a", "a heap")
                .step("end", "a a heap", "sink");
        judge(net, SOUND, Verdict.VIOLATED);
    }

    @Test
    void aResetMayClearTheTokensThatAreLeftAtTheEnd() {
        Sketch net = new Sketch().tokens("source", 1).step("split", "source", "l r").step("fromLeft", "l", "sink");
        net.step("fromRight", "r", "sink",
                step -> step.transfer(Transfer.reset(net.place("sink"))).transfer(Transfer.reset(net.place("l"))));
        judge(net, SOUND, Verdict.HOLDS);
    }

    @Test
    void parallelBranchesAreListedInOneOrderOnly() {
        Listing proof = (Listing) judge(Nets.parallel(60), SOUND, Verdict.HOLDS).proof().orElseThrow();
        assertTrue(proof.isReduced() && proof.states() < 1_000, proof::summary);
    }

    @Test
    void theSourceTokenIsAssumedOnlyIfThereIsNoToken() {
        judge(Nets.parallel(2).tokens("source", 0), SOUND, Verdict.HOLDS);
        Verifier verifier = new Verifier(Nets.parallel(2).tokens("source", 2).net());
        assertThrows(IllegalArgumentException.class, () -> verifier.judge(SOUND));
    }

    @Test
    void theOverviewSettlesEachPlaceOfAnUnboundedNet() {
        Sketch net = Nets.twoPumps().step("both", "a b", "never");
        List<Overview> reports = new ArrayList<>();
        Overview overview = new Verifier(net.net()).analyze(OPTIONS, reports::add);
        assertEquals(Set.of(net.place("heap"), net.place("second")), overview.unboundedPlaces());
        assertEquals(Map.of(net.place("a"), new Limit(1, true), net.place("b"), new Limit(1, true), net.place("never"),
                new Limit(0, true)), overview.placeBounds());
        assertEquals(Set.of(3), overview.deadTransitions());
        assertEquals(1, reports.get(0).judgements().size());
        assertEquals(overview, reports.get(reports.size() - 1));
    }

    @Test
    void aCancelledOverviewHasAnUnknownVerdictForEachClaim() {
        Overview overview = new Verifier(Nets.stuck().net()).analyze(OPTIONS.withCancellation(() -> true), any -> { });
        assertEquals(Collections.nCopies(6, "cancelled"),
                overview.judgements().stream().map(each -> each.unknown().orElseThrow().reason()).toList());
    }

    @Test
    void earlierEvidenceIsUsedOnlyWhileItIsRight() {
        Sketch net = Nets.crowd(2);
        Options hinted = OPTIONS.withHint(judge(net, LIVE, Verdict.HOLDS));
        assertEquals("earlier evidence", new Verifier(net.net()).judge(LIVE, hinted).engine());
        net.step("quit", "idle0", "");
        assertEquals(Verdict.VIOLATED, new Verifier(net.net()).judge(LIVE, hinted).verdict());
    }

    @Test
    void claimsOnSeveralThreadsShareOneVerifier() {
        Net net = Nets.crowd(7).net();
        Verifier verifier = new Verifier(net);
        List<Claim> claims = Overview.questionsOf(net).claims();
        assertTrue(Stream.of(claims, claims).flatMap(List::stream).parallel()
                .allMatch(claim -> verifier.judge(claim).verdict() == Verdict.HOLDS));
    }

    private static Claim bounded(Sketch net, String places) {
        return new Claim.BoundedSum("sum", net.marking(places));
    }

    private static Justification judge(Sketch sketch, Claim claim, Verdict expected) {
        Net net = sketch.net();
        Judgement judgement = new Verifier(net).judge(claim, OPTIONS);
        assertEquals(expected, judgement.verdict(), judgement::toString);
        Stored.assertAccepted(net, judgement);
        return judgement.evidence();
    }
}
