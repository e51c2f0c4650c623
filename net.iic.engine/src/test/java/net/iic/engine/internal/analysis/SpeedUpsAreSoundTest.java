package net.iic.engine.internal.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

import net.iic.engine.Options;
import net.iic.engine.internal.net.CompiledNet;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.model.Net;
import net.iic.engine.model.Simulator;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.testing.Exploration;
import net.iic.engine.testing.NetClass;
import net.iic.engine.testing.RandomModels;
import net.iic.engine.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** No fact and no linear bound ever excludes a state that a naive search reaches, in any class of net. */
class SpeedUpsAreSoundTest {
    private static final long ENOUGH = 1_000_000_000;

    private final Budget budget = Budget.start(Options.defaults().withTimeout(Duration.ofHours(1)));

    @ParameterizedTest
    @EnumSource(NetClass.class)
    void reachableStatesAreNeverExcluded(NetClass kind) {
        int pairs = 0;
        int bounds = 0;
        for (int seed = 0; seed < RandomModels.SEEDS; seed++) {
            Net net = RandomModels.of(kind, seed).net();
            NetAnalyses analyses = new NetAnalyses(net);
            Facts marked = analyses.facts(budget);
            Facts facts = pairsOf(analyses);
            KeptBounds kept = allBounds(analyses, facts);
            for (Simulator state : Exploration.of(net).states()) {
                String name = kind + " " + seed + " at " + state.marking();
                assertNull(marked.blocker(state.marking()), name);
                assertNull(facts.blocker(state.marking()), name);
                assertNull(kept.brokenBy(state.marking()), name);
            }
            pairs += facts.liveTransitions().length < marked.liveTransitions().length ? 1 : 0;
            bounds += kept.all().size();
        }
        assertTrue(pairs > RandomModels.SEEDS / 20 && bounds > RandomModels.SEEDS, "the analyses found too little");
    }

    @Test
    void aTransferIsNotTakenForAFixedEffect() {
        Sketch sketch = new Sketch().tokens("many", 3);
        sketch.step("flood", "", "", t -> t.transfer(Transfer.to(sketch.place("many"), sketch.place("sink"))));
        NetAnalyses analyses = new NetAnalyses(sketch.net());
        Facts facts = pairsOf(analyses);
        KeptBounds kept = allBounds(analyses, facts);
        assertNull(kept.brokenBy(sketch.marking("sink sink sink")));
        assertNotNull(kept.brokenBy(sketch.marking("sink sink sink sink")));
        assertNull(facts.blocker(sketch.marking("sink sink")));
        assertNotNull(facts.blocker(sketch.marking("many sink")));
    }

    @Test
    void pairsGoOnWhereAnInstalmentEnded() {
        Net net = Sketch.counter(6).net();
        NetAnalyses analyses = new NetAnalyses(net);
        int slices = 1;
        while (!analyses.advancePairs(10, budget)) {
            slices++;
        }
        assertTrue(slices > 5);
        Facts atOnce = pairsOf(new NetAnalyses(net));
        for (Tokens pair : smallMarkings(net.places().size())) {
            assertEquals(atOnce.blocker(pair), analyses.facts(budget).blocker(pair));
        }
    }

    private Facts pairsOf(NetAnalyses analyses) {
        assertTrue(analyses.advancePairs(ENOUGH, budget));
        return analyses.facts(budget);
    }

    private KeptBounds allBounds(NetAnalyses analyses, Facts facts) {
        CompiledNet net = analyses.compiled(budget);
        KeptBounds kept = new KeptBounds(net.places(), budget);
        LinearBounds bounds = new LinearBounds(net, net.rules(facts.liveTransitions()), kept, bound -> { }, budget);
        for (Tokens marking : smallMarkings(net.places())) {
            if (kept.brokenBy(marking) == null && !bounds.refuteGreedily(marking, ENOUGH)) {
                bounds.refuteThoroughly(marking, ENOUGH, ENOUGH);
            }
        }
        return kept;
    }

    private static List<Tokens> smallMarkings(int places) {
        List<Tokens> markings = new ArrayList<>();
        for (int first = 0; first < places; first++) {
            for (int second = first; second < places; second++) {
                markings.add(Tokens.of(first, 1).plus(Tokens.of(second, 1)));
                markings.add(Tokens.of(first, 3).plus(Tokens.of(second, 1)));
            }
        }
        return markings;
    }
}
