package net.iic.dsl.internal.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

import org.junit.jupiter.api.Test;

import net.iic.dsl.Mutator;
import net.iic.dsl.TextRange;
import net.iic.dsl.Texts;

class HighlighterTest {
    private static List<Highlighter.Span> all(Highlighter highlighter, String text) {
        return highlighter.spans(text, new TextRange(0, text.length()));
    }

    @Test
    void aWordIsAKeywordOnlyWhereItActsAsOne() {
        String text = "place send = 2 // c\ntransition t: send -> \"x\" send q m";
        assertEquals(List.of("KEYWORD place", "DECLARATION send", "OPERATOR =", "NUMBER 2", "COMMENT // c",
                "KEYWORD transition", "DECLARATION t", "OPERATOR :", "OPERATOR ->", "QUOTED_NAME \"x\"",
                "KEYWORD send"),
                all(new Highlighter(text), text).stream().map(span -> span.style() + " " + span.range().in(text))
                        .toList());
    }

    @Test
    void anEditDamagesOnlyItsNeighbourhoodUnlessItOpensAComment() {
        String line = "transition t: some_place -> another_place\n";
        Highlighter highlighter = new Highlighter(line.repeat(100));
        int offset = 50 * line.length() + 20;
        StringBuilder text = new StringBuilder(line.repeat(100)).insert(offset, "/");
        assertEquals(new TextRange(50 * line.length(), line.length() + 1), highlighter.edited(text, offset, 0, 1));
        assertEquals(text.length() + 1, highlighter.edited(text.insert(offset + 1, "*"), offset + 1, 0, 1).end());
    }

    @Test
    void afterAnyEditsTheColoursAreThoseOfAFreshStartAndChangeOnlyInTheDamage() {
        Mutator mutator = new Mutator(new Random(1));
        for (Path file : Texts.examples()) {
            String text = Texts.read(file);
            Highlighter highlighter = new Highlighter(text);
            for (int round = 0; round < 60; round++) {
                Highlighter.Style[] before = styles(highlighter, text);
                TextEdit edit = mutator.edit(text);
                text = TextEdit.apply(text, List.of(edit));
                TextRange damage = highlighter.edited(text, edit.range().offset(), edit.range().length(),
                        edit.text().length());
                assertEquals(all(new Highlighter(text), text), all(highlighter, text), text);
                Highlighter.Style[] after = styles(highlighter, text);
                for (int offset = 0; offset < damage.offset(); offset++) {
                    assertEquals(before[offset], after[offset]);
                }
                for (int offset = damage.end(); offset < after.length; offset++) {
                    assertEquals(before[offset - after.length + before.length], after[offset]);
                }
            }
        }
    }

    private static Highlighter.Style[] styles(Highlighter highlighter, String text) {
        Highlighter.Style[] styles = new Highlighter.Style[text.length()];
        all(highlighter, text).forEach(span -> Arrays.fill(styles, span.range().offset(), span.range().end(),
                span.style()));
        return styles;
    }
}
