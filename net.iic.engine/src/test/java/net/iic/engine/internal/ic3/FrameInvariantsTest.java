package net.iic.engine.internal.ic3;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;

import net.iic.engine.Answer;
import net.iic.engine.Options;
import net.iic.engine.internal.net.CompiledNet;
import net.iic.engine.internal.net.NetHints;
import net.iic.engine.internal.net.NetState;
import net.iic.engine.internal.net.NetSystem;
import net.iic.engine.internal.net.Sums;
import net.iic.engine.internal.net.Targets;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.run.Stopped;
import net.iic.engine.model.Condition;
import net.iic.engine.model.Model;
import net.iic.engine.testing.NetClass;
import net.iic.engine.testing.RandomModels;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The paper's invariants I1 to I4 (section 3.2) hold after every rule that changes the frames. */
class FrameInvariantsTest {
    private static final int MOST_SNAPSHOTS = 30;

    private int snapshots;

    @ParameterizedTest
    @EnumSource(NetClass.class)
    void everyRuleKeepsTheInvariants(NetClass kind) {
        for (int seed = 0; seed < RandomModels.SEEDS / 2; seed++) {
            run(RandomModels.of(kind, seed), false, kind + " " + seed);
            run(RandomModels.of(kind, seed), true, kind + " " + seed + " minimised");
        }
        assertTrue(snapshots > RandomModels.SEEDS, "the frames were seldom looked at");
    }

    private void run(Model model, boolean minimise, String name) {
        try (Budget budget = Budget.start(Options.defaults().withTimeout(Duration.ofMinutes(2)))) {
            Condition target = model.properties().get(0).target();
            CompiledNet net = new CompiledNet(model.net(), Sums.of(model.net(), target, budget), budget);
            NetSystem system = new NetSystem(net, net.rules(), budget);
            List<NetState> targets = Targets.of(target, net.sums(), budget);
            Ic3<NetState> ic3 = new Ic3<>(system, targets, new NetHints(net), budget, minimise);
            int before = snapshots;
            ic3.observe(frames -> {
                verify(new Snapshot(frames, system, net, budget), targets, name);
                // A snapshot costs time quadratic in the lemmas, so long runs are cut short.
                if (++snapshots - before == MOST_SNAPSHOTS) {
                    throw Stopped.cancelled();
                }
            });
            ic3.run();
        } catch (Stopped cutShort) {
            assertEquals(Answer.Reason.CANCELLED, Stopped.explain(cutShort).reason());
        }
    }

    private static void verify(Snapshot snapshot, List<NetState> targets, String name) {
        int top = snapshot.frames().top();
        for (int level = 1; level <= top; level++) {
            for (NetState lemma : snapshot.frames().excludedFrom(level)) {
                assertFalse(snapshot.system().isBelowInitial(lemma), "I1 " + name);
                assertFalse(snapshot.contains(level - 1, lemma), "I3 " + name);
                for (NetState predecessor : snapshot.predecessors(lemma)) {
                    assertFalse(snapshot.contains(level - 1, predecessor), "I2 " + name);
                }
            }
            for (NetState target : targets) {
                assertFalse(snapshot.contains(level - 1, target), "I4 " + name);
            }
        }
    }

    private record Snapshot(Frames<NetState> frames, NetSystem system, CompiledNet net, Budget budget) {
        /** Membership in R(level), without the index. */
        boolean contains(int level, NetState state) {
            return level == 0 ? system.isBelowInitial(state)
                    : frames.excludedFrom(level).stream().noneMatch(lemma -> lemma.isBelow(state));
        }

        /** Along all rules, also those that IC3 skips. */
        List<NetState> predecessors(NetState state) {
            return net.rules().stream().flatMap(rule -> rule.before(state, budget).stream()).toList();
        }
    }
}
