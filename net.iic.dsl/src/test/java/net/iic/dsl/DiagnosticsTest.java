package net.iic.dsl;

import static net.iic.dsl.Texts.errors;
import static net.iic.dsl.Texts.onlyError;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

import net.iic.dsl.internal.problems.Code;

class DiagnosticsTest {
    private static final String PRELUDE = "place a = 1, b, c, f[3] const N = 3 channel ch carries m, k\n";

    /** Each paragraph of the file is a text with the faulty tokens in guillemets, and then the code and message. */
    static Stream<Arguments> mistakes() {
        return Stream.of(Texts.read(Path.of("src", "test", "resources", "mistakes.txt")).strip().split("\n\n"))
                .map(paragraph -> Arguments.of((Object[]) paragraph.split("\n    => ")));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void oneMistakeGivesOneErrorAtItsTokens(String marked, String expected) {
        String text = PRELUDE + marked.replace("«", "").replace("»", "");
        Diagnostic error = onlyError(text);
        assertEquals(expected, error.code() + ": " + error.message());
        int start = PRELUDE.length() + marked.indexOf('«');
        assertEquals(new TextRange(start, marked.indexOf('»') - marked.indexOf('«') - 1), error.range());
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void linesAndColumnsCountAsAnEditorDoes(String newline) {
        Diagnostic error = onlyError("\ufeffplace 𝓅" + newline + newline + "transition t: 𝓅 -> q");
        assertEquals(List.of(3, 20), List.of(error.line(), error.column()));
        assertEquals(7, onlyError("\ufeffplace $").column());
    }

    @Test
    void mistakesInSeveralDeclarationsAreAllReportedInOrder() {
        assertEquals(List.of(1, 2, 3, 4), errors("""
                property p: never a
                transition t a -> a
                const K = 1 / 0
                place a, b = -1
                """).stream().map(Diagnostic::line).toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {
        "const K = 1 / 0, M = K + 1 place p[M] transition t: p[0] -> property x: never enabled t",
        "const K = missing place p[K] transition t[i in 0..K]: p[i] ->",
        "place p[ transition t: p[0] -> p[1]\nproperty x: never p[0] >= 1",
        "plce p, q\ntransition t: p -> q\nproperty x: never q >= 1",
        "place p transition t: p -> + property x: never enabled t",
        "transition t: p -> q /* place p, q",
        "place p[1000] transition t[i in 0..999]: p[i + 500] ->",
        "const A = B, B = C, C = A, D = A place p[D]"})
    void whatOnlyFollowsFromAMistakeIsNotReported(String text) {
        assertEquals(1, errors(text).size(), () -> errors(text).toString());
    }

    @Test
    void namesAreCheckedEvenWhereNothingIsEvaluated() {
        assertEquals("unknown-name", onlyError("transition t[i in 1..0]: missing ->").code());
        assertEquals("unknown-name", onlyError("const K = if 1 == 1 then 1 else missing").code());
    }

    @Test
    void anUnusedPlaceIsOnlyAWarning() {
        String text = "place a, spare, b transition t: a -> property p: never b >= 1";
        Compilation compilation = Pn.compile(text);
        assertTrue(compilation.model().isPresent());
        assertEquals(List.of(new Diagnostic("unused-place", Diagnostic.Severity.WARNING,
                "unused place: no transition or property mentions 'spare'", new TextRange(9, 5), 1, 10)),
                compilation.diagnostics());
    }

    @Test
    void aMessageStaysOnOneLineWhateverTheName() {
        assertEquals("unknown place 'a\\n\\u001b[0m'", onlyError("transition t: \"a\\n\u001b[0m\" ->").message());
    }

    @Test
    void theManualListsEveryCode() {
        String manual = Texts.read(Path.of("..", "docs", "language.md"));
        for (Code code : Code.values()) {
            assertTrue(manual.contains("`" + code.id() + "`"), code.id());
        }
    }
}
