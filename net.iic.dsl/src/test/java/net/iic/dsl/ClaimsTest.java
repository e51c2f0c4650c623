package net.iic.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.iic.dsl.internal.editor.Category;
import net.iic.dsl.internal.editor.Highlighter;
import net.iic.dsl.internal.editor.PnDocument;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Specification;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The claims and conditions that go beyond coverability. */
class ClaimsTest {
    private static final String NET = "place a = 1, b, c channel wire carries m transition t: a -> b when c == 0 ";
    private static final String KEYWORD_NAMES = "place deadlock, possible, safe, live, bounded, sound, quasilive, "
            + "contains, net, channel channel possible carries m, contains transition deadlock: -> when safe == 0 ";

    private static Claim claim(String declarations, String claim) {
        return Texts.specification(declarations + "property p: " + claim).claims().get(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"never deadlock", "always not deadlock", "always a + b == 1", "never a != 2 * b",
        "possible a < b + 3", "never a > b - 3", "always enabled t or not wire contains m", "possible not enabled t",
        "never (deadlock or a == 2) and b <= 1", "bounded a + 2 * b", "bounded", "safe", "quasilive", "live",
        "always possible enabled t", "always possible a == 1 and b == 0", "always possible deadlock"})
    void aClaimReadsTheSameInAFileAloneAndPrinted(String text) {
        Compilation file = Pn.compile(NET + "property p: " + text);
        Specification specification = file.specification().orElseThrow();
        Claim claim = specification.claims().get(0);
        assertEquals(text, file.sourceMap().claim(0));
        assertEquals(text, Pn.describe(claim, specification.net()));
        assertEquals(Optional.of(claim), Pn.parseClaim("p", text, specification.net(), Map.of()).claim());
        assertEquals(specification.claims(), Texts.specification(Pn.print(specification, List.of())).claims());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            always possible >= 1; always "possible" >= 1
            always possible - 1 <= 0; always "possible" - 1 <= 0
            always possible -1 <= 0; always "possible" - 1 <= 0
            always possible * 2 <= 1; always "possible" * 2 <= 1
            always possible contains m; always "possible" contains m
            always possible contains contains net n; always "possible" contains "contains"
            always possible contains >= 1; always possible "contains" >= 1
            always possible possible contains m; always possible "possible" contains m
            always possible possible >= 1; always possible "possible" >= 1
            never deadlock >= 1; never "deadlock" >= 1
            never (deadlock) >= 1; never "deadlock" >= 1
            never (if 1 == 1 then deadlock else safe) >= 1; never "deadlock" >= 1
            never (deadlock) and deadlock + safe >= live; never deadlock and "deadlock" + "safe" >= "live"
            never if 1 == 2 then safe >= 1 else deadlock; never deadlock
            never exists(i in 0..0: deadlock) net n; never deadlock
            never enabled deadlock; never enabled "deadlock"
            bounded bounded + safe; bounded "bounded" + "safe"
            bounded net; bounded "net"
            bounded net net n; bounded "net"
            bounded channel place z; bounded "channel"
            bounded net n; bounded
            bounded channel q carries m; bounded
            bounded place z; bounded
            safe net n; safe
            live channel q carries m; live
            """)
    void noWordOfAClaimIsReserved(String text, String meaning) {
        assertEquals(claim(KEYWORD_NAMES, meaning), claim(KEYWORD_NAMES, text));
    }

    @Test
    void aBareDeadlockIsTheConditionEvenBesideAPlaceOfThatName() {
        assertEquals(Claim.never("p", new Formula.Deadlock()), claim(KEYWORD_NAMES, "never deadlock"));
        assertEquals("wrong-type", Texts.onlyError(KEYWORD_NAMES + "property p: never \"deadlock\"").code());
    }

    @Test
    void theEditorTellsTheKeywordsFromNamesSpeltLikeThem() {
        String text = "place deadlock, safe property safe: always possible deadlock or deadlock > safe";
        assertEquals(List.of("place", "property", "always", "possible", "deadlock", "or"),
                new Highlighter(text).spans(text, new TextRange(0, text.length())).stream()
                        .filter(span -> span.style() == Highlighter.Style.KEYWORD)
                        .map(span -> span.range().in(text)).toList());
        PnDocument document = new PnDocument(text);
        assertEquals(Category.KEYWORD, document.hover(text.indexOf("deadlock or")).orElseThrow().category());
        assertEquals(Category.PLACE, document.hover(text.indexOf("deadlock >")).orElseThrow().category());
    }

    @Test
    void theFormatterEndsALineAfterAClaimOfOneWord() {
        assertEquals("property p: bounded\nnet n\nproperty q: live\nplace a\nproperty r: always possible (a > 0)\n",
                Pn.format("property p:bounded net n property q:live place a property r:always  possible(a>0)"));
    }

    @Test
    void aClaimThatStandsAloneMayBeNamedAfterAClaim() {
        Net net = Texts.specification(NET).net();
        assertEquals(Optional.of(new Claim.Live("safe")), Pn.parseClaim("p", "safe: live", net, Map.of()).claim());
    }

    @Test
    void aModelNeverLacksAClaimOfItsFile() {
        Compilation file = Pn.compile(NET + "property p: never a >= 2 property q: never deadlock");
        assertEquals(2, file.specification().orElseThrow().claims().size());
        assertEquals(Optional.empty(), file.model());
    }

    @Test
    void soundNeedsAWorkflowNetAndTheErrorNamesTheNodesAtFault() {
        String workflow = "place first, last transition t: first -> last ";
        assertEquals(new Claim.Sound("p"), claim(workflow, "sound"));
        String faulty = workflow + "place stray transition u: first -> stray ";
        Diagnostic error = Texts.onlyError(faulty + "property p: sound");
        assertEquals("not-workflow", error.code());
        assertEquals("sound", error.range().in(faulty + "property p: sound"));
        assertTrue(error.message().contains("stray"), error.message());
        ParsedClaim alone = Pn.parseClaim("p", "sound", Texts.specification(faulty).net(), Map.of());
        assertEquals(Optional.empty(), alone.claim());
        assertEquals(error.message(), alone.diagnostics().get(0).message());
    }

    @Test
    void anIdThatIsAlsoAnotherPlacesLabelGetsOneWarning() {
        Net net = new Net(List.of(new Place("p1", "start", 1, 1), new Place("p2", "p1", 0, 0)), List.of());
        ParsedClaim parsed = Pn.parseClaim("p", "never p1 >= 1 or p1 + p2 >= 3", net, Map.of());
        assertTrue(parsed.claim().isPresent());
        assertEquals(List.of("'p1' means the place with that id, labelled 'start', but is also the label of the place "
                + "with the id 'p2'; to mean that one, write p2"),
                parsed.diagnostics().stream().map(Diagnostic::message).toList());
    }

    @Test
    void noCommentCanBreakOutOfAPrintedFile() {
        Specification specification = Texts.specification("place a");
        assertEquals("// one */\n// place b\n// two\n\nplace a\n",
                Pn.print(specification, List.of("one */\rplace b", "two")));
    }
}
