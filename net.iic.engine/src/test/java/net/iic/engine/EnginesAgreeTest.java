package net.iic.engine;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;

import net.iic.engine.model.Model;
import net.iic.engine.model.Net;
import net.iic.engine.testing.Exploration;
import net.iic.engine.testing.NetClass;
import net.iic.engine.testing.RandomModels;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Seeded random nets of each class: all engines agree with each other, and with a naive search where that ends. */
class EnginesAgreeTest {
    /** Far more than the tuned engines need for any of these nets. */
    private static final Options PATIENT = Options.defaults().withTimeout(Duration.ofMinutes(2));
    /** The unaided engines take minutes on a few; they are cancelled after so many polls, whatever the machine. */
    private static final int POLLS = 100;

    private int cancelled;

    @ParameterizedTest
    @EnumSource(NetClass.class)
    void enginesAgreeWithEachOtherAndWithExplicitSearch(NetClass kind) {
        Map<Verdict, Integer> counts = new HashMap<>();
        for (int seed = 0; seed < RandomModels.SEEDS; seed++) {
            Model model = RandomModels.of(kind, seed);
            String name = kind + " " + seed + ": " + model;
            Set<Verdict> verdicts = verdicts(model, name);
            assertTrue(verdicts.size() <= 1, name);
            Exploration exploration = Exploration.of(model.net());
            if (exploration.reaches(model.properties().get(0).target())) {
                assertFalse(verdicts.contains(Verdict.HOLDS), name);
            } else if (exploration.complete()) {
                assertFalse(verdicts.contains(Verdict.VIOLATED), name);
            }
            verdicts.forEach(verdict -> counts.merge(verdict, 1, Integer::sum));
        }
        assertTrue(counts.get(Verdict.HOLDS) > RandomModels.SEEDS / 5, "too few proofs: " + counts);
        assertTrue(counts.get(Verdict.VIOLATED) > RandomModels.SEEDS / 5, "too few traces: " + counts);
        assertTrue(cancelled < RandomModels.SEEDS / 20, "too many runs were cut short: " + cancelled);
    }

    private static Options cancelledSoon() {
        AtomicInteger polls = new AtomicInteger();
        return PATIENT.withCancellation(() -> polls.incrementAndGet() > POLLS);
    }

    private Set<Verdict> verdicts(Model model, String name) {
        Set<Verdict> verdicts = new HashSet<>();
        Verifier verifier = new Verifier(model.net());
        for (Engine engine : Engine.values()) {
            Options options = engine == Engine.AUTO || engine == Engine.IC3 ? PATIENT : cancelledSoon();
            Result result = assertDoesNotThrow(
                    () -> verifier.check(model.properties().get(0), options.withEngine(engine)), engine + " " + name);
            if (!(result.answer() instanceof Answer.Unknown unknown)) {
                verdicts.add(result.verdict());
            } else if (unknown.reason() == Answer.Reason.CANCELLED) {
                cancelled++;
            } else {
                assertEquals(Answer.Reason.APPROXIMATION, unknown.reason(), engine + " " + name);
                assertTrue(model.net().features().contains(Net.Feature.NON_MONOTONE_GUARDS), name);
            }
        }
        return verdicts;
    }
}
