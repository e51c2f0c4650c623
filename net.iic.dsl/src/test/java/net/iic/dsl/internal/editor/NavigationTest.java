package net.iic.dsl.internal.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;

import org.junit.jupiter.api.Test;

class NavigationTest {
    private static final String TEXT = """
            // About the file.

            /**
             * Guards the door.
             * One at a time.
             */
            place lock = 1
            const N = 1 + 2 // not about the next line
            place waiting >= 1,
                // Has the key.
                inside[i in 0..N-1] = i
            channel bell carries ring, knock
            // First line.
            // Second line.
            transition enter[i in 0..N-1]: lock + waiting -> inside[i]
                send bell ring
            transition lock: -> "lock"
                when waiting >= 2
                reset inside
            """;

    private final PnDocument document = new PnDocument(TEXT);

    private Hover hover(String at) {
        return document.hover(TEXT.indexOf(at)).orElseThrow();
    }

    @Test
    void aPlaceShowsItsCommentItsTokensAndWhatFillsAndDrainsIt() {
        Hover hover = hover("lock + waiting");
        assertEquals("place lock = 1", hover.title());
        assertEquals("Guards the door.\nOne at a time.", hover.documentation());
        assertEquals(List.of("Initial tokens: 1", "Filled by: lock", "Drained by: enter"), hover.facts());
        assertEquals(List.of("Initial tokens: 1 or more", "Filled by: no transition", "Drained by: enter",
                "Tested by: lock"), hover("waiting >= 2").facts());
        assertEquals(List.of("Members: 3", "Initial tokens: 0, 1, 2", "Filled by: enter", "Drained by: lock"),
                hover("inside[i]").facts());
    }

    @Test
    void onlyACommentDirectlyAboveIsDocumentation() {
        assertEquals("First line.\nSecond line.", hover("enter").documentation());
        assertEquals("Has the key.", hover("inside").documentation());
        assertEquals("", hover("waiting").documentation());
    }

    @Test
    void constantsChannelsAndKeywordsHaveHoversToo() {
        assertEquals(List.of("Value: 3"), hover("N-1").facts());
        assertEquals(List.of("Sent to by: enter", "Received from by: no transition"), hover("bell").facts());
        assertTrue(hover("reset").documentation().startsWith("Discards"));
        assertTrue(document.hover(TEXT.indexOf("door")).isEmpty());
    }

    @Test
    void aNameLeadsToItsDeclarationFromEitherEnd() {
        int reference = TEXT.indexOf("inside[i]");
        assertEquals(TEXT.indexOf("inside"), document.definition(reference).orElseThrow().offset());
        assertEquals(document.definition(reference), document.definition(reference + "inside".length()));
        assertEquals(TEXT.indexOf("ring,"), document.definition(TEXT.lastIndexOf("ring")).orElseThrow().offset());
    }

    @Test
    void occurrencesRespectNameSpacesAndScopes() {
        assertEquals(List.of("lock true", "lock false", "\"lock\" false"),
                document.occurrences(TEXT.indexOf("lock")).stream()
                        .map(found -> found.range().in(TEXT) + " " + found.isDeclaration()).toList());
        assertEquals(List.of(TEXT.lastIndexOf("i in"), TEXT.lastIndexOf("i]")),
                document.occurrences(TEXT.lastIndexOf("i]")).stream().map(found -> found.range().offset()).toList());
    }

    @Test
    void navigationWorksBesideADeclarationThatIsHalfTyped() {
        Caret caret = Caret.in("place a = \ntransition t: ^a ->\ntransition u: +");
        assertEquals(6, caret.document().definition(caret.offset()).orElseThrow().offset());
    }

    @Test
    void theOutlineListsEachNameWithItsMessagesBelowIt() {
        List<OutlineEntry> outline = document.outline();
        assertEquals(List.of("PLACE lock", "CONSTANT N", "PLACE waiting", "PLACE inside", "CHANNEL bell",
                "TRANSITION enter", "TRANSITION lock"),
                outline.stream().map(entry -> entry.category() + " " + entry.name()).toList());
        assertEquals(List.of("ring", "knock"), outline.get(4).children().stream().map(OutlineEntry::name).toList());
        assertEquals("-> \"lock\" when waiting >= 2 reset inside", outline.get(6).detail());
    }

    @Test
    void whatSpansSeveralLinesCanBeFolded() {
        assertEquals(List.of("/**", "place waiting >= 1,", "// First line.",
                "transition enter[i in 0..N-1]: lock + waiting -> inside[i]", "transition lock: -> \"lock\""),
                document.folds().stream().map(fold -> fold.in(TEXT).lines().findFirst().orElseThrow()).toList());
    }
}
