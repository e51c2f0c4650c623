package net.iic.dsl;

import static net.iic.dsl.Texts.model;
import static net.iic.dsl.Texts.onlyError;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.iic.dsl.internal.Limits;
import net.iic.engine.model.Condition;
import net.iic.engine.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
    private static final int MANY = 20_000;

    private static String join(int count, String separator, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(separator));
    }

    @Test
    void longSumsAndDisjunctionsNeedNoDeepStack() {
        Model model = model("place p[" + MANY + "] transition t: " + join(MANY, " + ", i -> "p[" + i + "]")
                + " -> property x: never " + join(MANY, " or ", i -> "p[" + i + "] >= 1"));
        assertEquals(MANY, model.net().transitions().get(0).consume().size());
        assertEquals(MANY, model.properties().get(0).target().parts().size());
    }

    @Test
    void longChainsOfConstantsAndIndicesNeedNoDeepStack() {
        String constants = join(MANY, "\n", i -> "const c" + i + " = c" + (i + 1) + " + 1")
                + " const c" + MANY + " = 0";
        assertEquals(MANY, Pn.compile(constants).constants().get("c0"));
        assertEquals(1, model("place p[" + join(MANY, ", ", i -> "1") + "]").net().places().size());
    }

    @Test
    void nestingIsAllowedUpToTheLimit() {
        String open = "(a >= 1 or (a >= 2 and ".repeat(Limits.NESTING / 2);
        Model model = model("place a property x: never " + open + "a >= 3" + ")".repeat(Limits.NESTING));
        assertEquals(Condition.atLeast(0, 1), model.properties().get(0).target().parts().get(0));
        assertEquals(model, model(Pn.print(model)));
        assertEquals(1, model("place a property x: never "
                + join(Limits.NESTING, "", i -> "exists(i" + i + " in 0..0: ")
                + "a >= 1" + ")".repeat(Limits.NESTING)).properties().size());
        assertEquals("too-deep", onlyError("const K = " + "(".repeat(Limits.NESTING + 1) + "1").code());
    }

    @ParameterizedTest
    @ValueSource(strings = {"(", "a[", "- ", "not ", "if ", "if 1 == 1 then 1 else ", "sum(i in "})
    void deeperNestingOfAnyKindIsRefused(String opener) {
        assertEquals("too-deep", onlyError("place a property x: never " + opener.repeat(MANY) + "a").code());
    }

    @ParameterizedTest
    @ValueSource(strings = {
        "place p[1000000000000]",
        "place p[-9223372036854775807..9223372036854775807]",
        "place p[100000, 100000]",
        "transition t[i in 0..999999, j in 0..999999 where i == j + 2000000]: ->",
        "place a property x: never sum(i in 0..99999999999: a) >= 1",
        "channel q carries m[99999999]"})
    void aHugeFamilyIsRefusedBeforeItIsExpanded(String text) {
        assertEquals("too-large", onlyError(text).code());
    }

    @Test
    void theLongestChainsNeedNoLargeStack() throws InterruptedException, ExecutionException {
        FutureTask<Model> task = new FutureTask<>(
                () -> model("place a = " + "-".repeat(1_500) + "1 property x: never "
                        + "not ".repeat(1_500) + "a > 0"));
        new Thread(null, task, "small stack", 200_000).start();
        assertEquals(Condition.atLeast(0, 1), task.get().properties().get(0).target());
    }

    @Test
    void compilingStopsWhenItIsCancelled() {
        int[] asked = {0};
        assertThrows(CancellationException.class, () -> Pn.compile(
                "place a property x: never sum(i in 1..9000000: a) >= 1", Map.of(), () -> ++asked[0] > 10));
        assertEquals(11, asked[0]);
    }

    @Test
    void compilingLoadsNothingOfEmfOrXtext() throws Exception {
        URL[] ours = {location(Pn.class), location(Model.class)};
        try (URLClassLoader loader = new URLClassLoader(ours, ClassLoader.getPlatformClassLoader())) {
            Method compile = loader.loadClass(Pn.class.getName()).getMethod("compile", String.class);
            Method diagnostics = loader.loadClass(Compilation.class.getName()).getMethod("diagnostics");
            assertEquals(List.of(), diagnostics.invoke(compile.invoke(null, Texts.read(Texts.examples().get(0)))));
        }
    }

    private static URL location(Class<?> type) {
        return type.getProtectionDomain().getCodeSource().getLocation();
    }

    @Test
    void aFloodOfErrorsIsCutOff() {
        assertEquals(Limits.DIAGNOSTICS, Texts.errors("place $\n".repeat(MANY)).size());
        assertEquals(Limits.DIAGNOSTICS, Texts.errors(join(MANY, "\n", i -> "const c" + i + " = d" + i)).size());
    }

    @Test
    void aSmallHeapGivesRefusalsAndNoCrash() throws IOException, InterruptedException {
        Process process = new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx48m", "-cp", System.getProperty("java.class.path"), SmallHeap.class.getName())
                .redirectError(ProcessBuilder.Redirect.INHERIT).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor());
        assertEquals(List.of("too-large", "too-large", "too-large", "ok"), output.lines().toList());
    }

    /** Compiles texts that are within the limits, but not within the heap, and then one that is. */
    static final class SmallHeap {
        private SmallHeap() {
        }

        public static void main(String[] arguments) {
            report("place p[1900000]");
            report("place a transition t: a" + " + a".repeat(300_000) + " ->");
            report("(".repeat(10_000_000));
            report("place p[10000] transition t[i in 0..9999]: p[i] -> p[(i + 1) % 10000]");
        }

        private static void report(String text) {
            System.out.println(Pn.compile(text).diagnostics().stream().map(Diagnostic::code).findFirst().orElse("ok"));
        }
    }
}
