package net.iic.engine.evidence;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

import net.iic.engine.Answer;
import net.iic.engine.Engine;
import net.iic.engine.Options;
import net.iic.engine.Verifier;
import net.iic.engine.evidence.Invariant.Bound;
import net.iic.engine.evidence.Invariant.Exclusion;
import net.iic.engine.internal.net.Sums;
import net.iic.engine.model.Condition;
import net.iic.engine.model.Model;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Simulator;
import net.iic.engine.model.Step;
import net.iic.engine.model.Step.Fire;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.model.Transition;
import net.iic.engine.testing.Exploration;
import net.iic.engine.testing.NetClass;
import net.iic.engine.testing.RandomModels;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Real evidence for random nets, spoiled at random. Some changes are harmless, so the judge is independent: the
 * simulator for a trace, and the reachable states for an invariant.
 */
class SpoiledEvidenceTest {
    private static final int TRIES = 6;
    private static final Options IC3 = Options.defaults().withEngine(Engine.IC3);

    private int rejectedTraces;
    private int rejectedInvariants;

    @ParameterizedTest
    @EnumSource(NetClass.class)
    void whatTheCheckerAcceptsIsTrue(NetClass kind) {
        for (int seed = 0; seed < RandomModels.SEEDS / 2; seed++) {
            Model model = RandomModels.of(kind, seed);
            Answer answer = new Verifier(model.net()).check(model.properties().get(0), IC3).answer();
            Random random = new Random(seed);
            for (int attempt = 0; attempt < TRIES; attempt++) {
                if (answer instanceof Answer.Reachable reachable) {
                    judge(model, spoil(reachable.trace(), model.net(), random), kind + " " + seed);
                } else if (answer instanceof Answer.Unreachable proof) {
                    judge(model, spoil(proof.invariant(), random), kind + " " + seed);
                    judge(spoil(model, random), proof.invariant(), kind + " " + seed);
                }
            }
        }
        assertTrue(rejectedTraces > RandomModels.SEEDS / 5 && rejectedInvariants > RandomModels.SEEDS / 5);
    }

    private void judge(Model model, Trace trace, String name) {
        Condition target = model.properties().get(0).target();
        Simulator state = new Simulator(model.net(), trace.initial());
        boolean right = IntStream.range(0, model.net().places().size()).allMatch(index -> {
            Place place = model.net().places().get(index);
            return state.tokens(index) >= place.least() && state.tokens(index) <= place.most();
        }) && replays(trace.steps(), state) && state.satisfies(target);
        assertEquals(right, Checker.findFlaw(model.net(), target, trace).isEmpty(), name + " " + trace);
        rejectedTraces += right ? 0 : 1;
    }

    private static boolean replays(List<Step> steps, Simulator state) {
        for (Step step : steps) {
            if (step instanceof Step.Repeat loop) {
                if (!LongStream.range(0, loop.times()).allMatch(n -> replays(loop.steps(), state))) {
                    return false;
                }
            } else if (state.canFire((Fire) step)) {
                state.fire((Fire) step);
            } else {
                return false;
            }
        }
        return true;
    }

    private void judge(Model model, Invariant invariant, String name) {
        Condition target = model.properties().get(0).target();
        if (Checker.findFlaw(model.net(), target, invariant).isPresent()) {
            rejectedInvariants++;
            return;
        }
        for (Simulator state : Exploration.of(model.net()).states()) {
            assertFalse(state.satisfies(target), name);
            assertTrue(holds(invariant, state, model.net().places().size()), name + " " + invariant);
        }
    }

    private static boolean holds(Invariant invariant, Simulator state, int places) {
        Tokens marking = state.marking();
        for (int sum = 0; sum < invariant.sums().size(); sum++) {
            marking = marking.with(places + sum, Sums.weigh(marking, invariant.sums().get(sum)));
        }
        Tokens all = marking;
        return invariant.bounds().stream().allMatch(bound -> Sums.weigh(all, bound.weights()) <= bound.max())
                && invariant.excluded().stream().noneMatch(entry -> all.covers(entry.tokens())
                        && entry.words().stream().allMatch(word -> word.occursIn(state.contents(word.channel()))));
    }

    private static Trace spoil(Trace trace, Net net, Random random) {
        List<Step> steps = new ArrayList<>(trace.steps());
        if (steps.isEmpty() || random.nextInt(4) == 0) {
            return new Trace(nudge(trace.initial(), net.places().size(), random), steps);
        }
        int position = random.nextInt(steps.size());
        Step step = steps.remove(position);
        switch (random.nextInt(4)) {
            case 0 -> steps.add(random.nextInt(steps.size() + 1), step);
            case 1 -> steps.add(position, new Step.Repeat(2 + random.nextInt(3), List.of(step)));
            case 2 -> steps.add(position, new Fire(random.nextInt(net.transitions().size())));
            default -> Collections.reverse(steps);
        }
        return new Trace(trace.initial(), steps);
    }

    private static Invariant spoil(Invariant invariant, Random random) {
        List<Exclusion> excluded = new ArrayList<>(invariant.excluded());
        List<Bound> bounds = new ArrayList<>(invariant.bounds());
        int line = random.nextInt(excluded.size() + bounds.size());
        if (line < excluded.size()) {
            Exclusion entry = excluded.remove(line);
            if (random.nextBoolean()) {
                excluded.add(new Exclusion(nudge(entry.tokens(), 3, random), entry.words()));
            }
        } else {
            Bound bound = bounds.remove(line - excluded.size());
            bounds.add(random.nextBoolean() ? new Bound(bound.weights(), bound.max() + random.nextInt(3) - 1)
                    : new Bound(nudge(bound.weights(), 3, random), bound.max()));
        }
        return new Invariant(invariant.sums(), excluded, bounds);
    }

    /** The model changes under a proof: it gains a transition that moves a token, or all of a place. */
    private static Model spoil(Model model, Random random) {
        Net net = model.net();
        int from = random.nextInt(net.places().size());
        int to = random.nextInt(net.places().size());
        List<Transition> transitions = new ArrayList<>(net.transitions());
        transitions.add(random.nextBoolean() ? Transition.named("new").consume(from, 1).produce(to, 1).build()
                : Transition.named("new").transfer(Transfer.to(from, to)).build());
        return new Model(new Net("", net.places(), net.channels(), transitions), model.properties());
    }

    private static Tokens nudge(Tokens tokens, int places, Random random) {
        int place = random.nextInt(places);
        return tokens.with(place, Math.max(0, tokens.get(place) + (random.nextBoolean() ? 1 : -1)));
    }
}
