package net.iic.engine.internal.ic3;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Optional;

import net.iic.engine.Options;
import net.iic.engine.Verdict;
import net.iic.engine.Verifier;
import net.iic.engine.internal.checker.OutcomeChecker;
import net.iic.engine.internal.net.CompiledNet;
import net.iic.engine.internal.net.NetHints;
import net.iic.engine.internal.net.NetState;
import net.iic.engine.internal.net.NetSystem;
import net.iic.engine.internal.net.Sums;
import net.iic.engine.internal.net.Targets;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.model.Model;
import net.iic.engine.model.Property;
import net.iic.engine.testing.Exploration;
import net.iic.engine.testing.NetClass;
import net.iic.engine.testing.RandomModels;
import net.iic.engine.wsts.Outcome;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** However little the forward searches have seen, conjectures that close are a proof, and they close if one exists. */
class ConjecturesTest {
    private static final long WORK = 1_000_000;

    private final Budget budget = Budget.start(Options.defaults().withTimeout(Duration.ofHours(1)));

    @ParameterizedTest
    @EnumSource(value = NetClass.class, names = {"PLAIN", "TRANSFER", "CHANNEL"})
    void conjecturesThatCloseAreInductive(NetClass kind) {
        int safe = 0;
        int closed = 0;
        for (int seed = 0; seed < RandomModels.SEEDS / 3; seed++) {
            Model model = RandomModels.of(kind, seed);
            Property property = model.properties().get(0);
            CompiledNet net = new CompiledNet(model.net(), Sums.of(model.net(), property.target(), budget), budget);
            NetSystem system = new NetSystem(net, net.rules(), budget);
            List<NetState> targets = Targets.of(property.target(), net.sums(), budget);
            Hints<NetState> hints = havingSeen(net, seed % 2 == 0 ? 3 : Integer.MAX_VALUE);
            List<NetState> inductive = new Conjectures<>(system, hints, budget)
                    .advance(targets, new Frames<>(system, hints, budget), WORK);
            if (inductive != null) {
                closed++;
                assertEquals(Optional.empty(), new OutcomeChecker<>(system, budget::tick)
                        .findFlaw(targets, new Outcome.CoveringSet<>(inductive)), kind + " " + seed);
            }
            safe += new Verifier(model.net()).check(property).verdict() == Verdict.HOLDS ? 1 : 0;
        }
        assertTrue(closed <= safe && closed > 0.9 * safe, closed + " of " + safe);
    }

    private static Hints<NetState> havingSeen(CompiledNet net, int most) {
        List<NetState> seen = Exploration.of(net.net()).states().stream().limit(most).map(net::stateOf).toList();
        return new NetHints(net) {
            @Override
            public boolean isKnownReachable(NetState state) {
                return seen.stream().anyMatch(state::isBelow);
            }
        };
    }
}
