package net.iic.dsl;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;

import org.junit.jupiter.api.Test;

import net.iic.dsl.internal.editor.Highlighter;
import net.iic.dsl.internal.editor.PnDocument;
import net.iic.engine.model.Model;

/**
 * Times the compiler and the editor's services on generated texts, best of three runs. It is no test; run it with
 * {@code mvn -pl net.iic.dsl -am test -Dtest=LanguageBenchmark -Dsurefire.failIfNoSpecifiedTests=false}.
 */
class LanguageBenchmark {
    private static final int RUNS = 3;
    private static final int PLACES = 5_000;

    @Test
    void measure() {
        String philosophers = Texts.read(Path.of("..", "examples", "philosophers.pn"));
        for (long size = 1_000; size <= 100_000; size *= 10) {
            Map<String, Long> constants = Map.of("N", size);
            time("compile philosophers, N = " + size, () -> Pn.compile(philosophers, constants).model().orElseThrow());
        }
        for (int transitions : new int[] {2_700, 27_000}) {
            String text = net(PLACES, transitions, 38);
            Model model = time("compile " + transitions * 38 + " arcs", () -> Pn.compile(text).model().orElseThrow());
            time("print them", () -> Pn.print(model));
        }
        String text = net(PLACES, 10_000 - PLACES, 4);
        int caret = text.indexOf("->", text.length() / 2) + "-> p".length();
        time("10,000 lines: compile", () -> Pn.compile(text));
        time("10,000 lines: proposals", () -> new PnDocument(text).proposals(caret));
        time("10,000 lines: format", () -> Pn.format(text));
        Highlighter highlighter = time("10,000 lines: open for highlighting", () -> new Highlighter(text));
        time("10,000 lines: recolour on a key", () -> highlighter.spans(text, highlighter.edited(text, caret, 1, 1)));
    }

    static String net(int places, int transitions, int arcsEach) {
        StringBuilder text = new StringBuilder();
        for (int place = 0; place < places; place++) {
            text.append("place p").append(place).append('\n');
        }
        for (int transition = 0; transition < transitions; transition++) {
            text.append("transition t").append(transition).append(':');
            for (int arc = 0; arc < arcsEach; arc++) {
                text.append(arc == 0 ? " p" : arc == arcsEach / 2 ? " -> p" : " + p");
                text.append((transition * 7 + arc * 131) % places);
            }
            text.append('\n');
        }
        return text.toString();
    }

    private static <T> T time(String what, Supplier<T> work) {
        T result = null;
        long best = Long.MAX_VALUE;
        for (int run = 0; run < RUNS; run++) {
            long start = System.nanoTime();
            result = work.get();
            best = Math.min(best, System.nanoTime() - start);
        }
        System.out.printf(Locale.ROOT, "%-40s %8.1f ms%n", what, best / 1e6);
        return result;
    }
}
