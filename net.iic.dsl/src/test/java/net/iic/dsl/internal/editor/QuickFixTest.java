package net.iic.dsl.internal.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import net.iic.dsl.InvariantLine;
import net.iic.dsl.Texts;

class QuickFixTest {
    private static List<QuickFix> fixes(String text) {
        PnDocument document = new PnDocument(text);
        return document.fixes(document.compilation().diagnostics().get(0));
    }

    private static String fixed(String text, String label) {
        QuickFix fix = fixes(text).stream().filter(candidate -> candidate.label().equals(label)).findFirst()
                .orElseThrow(() -> new AssertionError(fixes(text)));
        String result = TextEdit.apply(text, fix.edits());
        assertEquals(List.of(), Texts.errors(result), result);
        return result;
    }

    @Test
    void aMisspeltNameCanBeCorrectedOrDeclared() {
        String text = "place idle // kept\r\n\r\ntransition t: idel ->";
        assertEquals(List.of("Change to 'idle'", "Create place 'idel'"),
                fixes(text).stream().map(QuickFix::label).toList());
        assertEquals("place idle // kept\r\n\r\ntransition t: idle ->", fixed(text, "Change to 'idle'"));
        assertEquals("place idle // kept\r\nplace idel\r\n\r\ntransition t: idel ->",
                fixed(text, "Create place 'idel'"));
    }

    @Test
    void theFirstPlaceGoesAboveTheTransitionsAndTheirComments() {
        assertEquals("net N\n\nplace f[0..2]\n\n// doc\ntransition t[i in 0..2]: f[i] ->",
                fixed("net N\n\n// doc\ntransition t[i in 0..2]: f[i] ->", "Create place 'f'"));
    }

    @Test
    void constantsChannelsAndMessagesCanBeDeclared() {
        assertEquals("const N = 1\n\nplace p[N]", fixed("place p[N]", "Create constant 'N'"));
        assertEquals("channel q carries m\n\ntransition t: -> send q m",
                fixed("transition t: -> send q m", "Create channel 'q'"));
        assertEquals("channel q carries m, n transition t: -> send q n",
                fixed("channel q carries m transition t: -> send q n", "Add 'n' to channel 'q'"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            place x, a¶; place a¶
            place a, x = 2¶; place a¶
            place a, x[2], b¶; place a, b¶
            place a¶// about x¶place x // gone too¶; place a¶
            place a, // about a¶    x // about x¶; place a // about a¶
            place a,¶    // about x¶    x,¶    b¶; place a,¶    b¶
            place x,¶    a¶; place¶    a¶
            """)
    void anUnusedPlaceIsRemovedWithItsComments(String before, String after) {
        String use = "transition t: a ->" + (before.contains("b¶") ? " b" : "");
        assertEquals(after.replace('¶', '\n') + use, fixed(before.replace('¶', '\n') + use, "Remove place 'x'"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            property p: deadlock; never deadlock; property p: never deadlock
            property p: never dedlock; deadlock; property p: never deadlock
            property p: bouned a; bounded; property p: bounded a
            property p: never a; a >= 1; property p: never a >= 1
            property p: never a>1&&a>2; and; property p: never a>1 and a>2
            transition t: 2a ->; 2 * a; transition t: 2 * a ->
            transition when: a ->; "when"; transition "when": a ->
            trasnition t: a ->; transition; transition t: a ->
            """)
    void aSuggestionInAMessageIsAlsoAFix(String before, String suggestion, String after) {
        assertEquals("place a\n" + after, fixed("place a\n" + before, "Change to '" + suggestion + "'"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            safe; safe_2
            live; live
            bounded a; a_bounded
            never deadlock; no_deadlock
            always possible a >= 1; reachable
            """)
    void aClaimBecomesAPropertyWithANameThatFitsIt(String claim, String name) {
        String text = "place a property safe: bounded\n";
        TextEdit edit = new PnDocument(text).insertProperty(new InvariantLine(claim, claim, List.of()));
        assertEquals(text + "property " + name + ": " + claim + "\n", TextEdit.apply(text, List.of(edit)));
    }

    @Test
    void aLineOfAnInvariantBecomesAPropertyWithAFreshName() {
        String text = "place a property invariant: never a >= 2 // end";
        TextEdit edit = new PnDocument(text).insertProperty(new InvariantLine("a <= 1", "always a <= 1", List.of()));
        assertEquals(text + "\nproperty invariant_2: always a <= 1\n", TextEdit.apply(text, List.of(edit)));
    }
}
