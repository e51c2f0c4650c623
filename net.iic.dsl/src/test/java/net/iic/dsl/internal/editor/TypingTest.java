package net.iic.dsl.internal.editor;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TypingTest {
    @ParameterizedTest
    @ValueSource(strings = {"", "place a", "place a // and,", "transition t: a ->", "transition t: -> when a[0] >= 1"})
    void aKeywordAfterAWholeDeclarationStartsTheNext(String before) {
        assertTrue(PnDocument.startsDeclaration(before + "\n    ", "place"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/*", "place a,", "place a, // more", "transition t: a +", "property p: never a >= 1 and"})
    void aKeywordInACommentOrInPlaceOfANameStartsNothing(String before) {
        assertFalse(PnDocument.startsDeclaration(before + "\n    ", "place"));
    }
}
