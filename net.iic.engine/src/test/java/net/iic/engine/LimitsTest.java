package net.iic.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

import net.iic.engine.Answer.Reason;
import net.iic.engine.model.Condition;
import net.iic.engine.model.Property;
import net.iic.engine.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each limit ends a check with {@code unknown} and its reason, never with a verdict or an error. */
class LimitsTest {
    /** The shortest trace has 2 to the 60 steps. */
    private static final Sketch HOPELESS = Sketch.counter(60);

    @ParameterizedTest
    @EnumSource(Engine.class)
    void theTimeRunsOut(Engine engine) {
        assertEquals(Reason.TIMEOUT, reason(Options.defaults().withEngine(engine).withTimeout(Duration.ofMillis(50))));
    }

    @ParameterizedTest
    @EnumSource(Engine.class)
    void theCallerCancels(Engine engine) {
        AtomicInteger polls = new AtomicInteger();
        assertEquals(Reason.CANCELLED,
                reason(Options.defaults().withEngine(engine).withCancellation(() -> polls.incrementAndGet() > 100)));
    }

    @Test
    void anInterruptCancelsAndStaysSet() {
        Thread.currentThread().interrupt();
        Reason reason = reason(Options.defaults());
        assertTrue(Thread.interrupted());
        assertEquals(Reason.CANCELLED, reason);
    }

    @ParameterizedTest
    @EnumSource(Engine.class)
    void anOverflowIsNoVerdict(Engine engine) {
        long huge = Long.MAX_VALUE / 2 + 1;
        Sketch sketch = new Sketch().open("source");
        sketch.step("refine", "", "gold", t -> t.consume(sketch.place("source"), huge));
        Options options = Options.defaults().withEngine(engine);
        Result result = new Verifier(sketch.net()).check(sketch.never("gold", 3), options);
        assertEquals(Reason.OVERFLOW, ((Answer.Unknown) result.answer()).reason());
    }

    @Test
    void aSearchGivesUpBeforeTheHeapIsFull() throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath = locationOf(Verifier.class) + File.pathSeparator + locationOf(SmallHeap.class);
        Process process = new ProcessBuilder(java, "-Xmx24m", "-XX:+ExitOnOutOfMemoryError", "-cp", classPath,
                SmallHeap.class.getName()).redirectError(ProcessBuilder.Redirect.INHERIT).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), output);
        assertEquals("MEMORY HOLDS", output.strip());
    }

    private static Path locationOf(Class<?> type) {
        return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
    }

    private static Reason reason(Options options) {
        Result result = new Verifier(HOPELESS.net()).check(HOPELESS.never("overflow", 1), options);
        return ((Answer.Unknown) result.answer()).reason();
    }

    /** Runs out of its share of the heap, and then shows that the share was given back. */
    static final class SmallHeap {
        private SmallHeap() {
        }

        public static void main(String[] arguments) {
            Sketch sketch = new Sketch();
            List<Condition> choices = new ArrayList<>();
            for (int pair = 0; pair < 40; pair++) {
                choices.add(sketch.never("left" + pair + " right" + pair, 1).target());
            }
            Property all = Property.never("all", new Condition.All(choices));
            Answer answer = new Verifier(sketch.net()).check(all).answer();
            Sketch mutex = Sketch.mutex();
            Verdict afterwards = new Verifier(mutex.net()).check(mutex.never("critical", 2)).verdict();
            System.out.println(((Answer.Unknown) answer).reason() + " " + afterwards);
        }
    }
}
