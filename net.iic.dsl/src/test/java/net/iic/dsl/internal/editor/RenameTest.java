package net.iic.dsl.internal.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenameTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            place ^a /* a */ transition a: a -> "a"; b; place b /* a */ transition a: b -> b
            place a transition t: ^a ->; two words; place "two words" transition t: "two words" ->
            place a transition t: ^a ->; when; place "when" transition t: "when" ->
            place"^a"transition t:"a"->; "b"; place b transition t:b->
            place p[^i in 0..1] = i, q[i in 0..1] = i; k; place p[k in 0..1] = k, q[i in 0..1] = i
            channel c carries ^m channel d carries m, n; n; channel c carries n channel d carries m, n
            transition t: -> property p: never enabled ^t; u; transition u: -> property p: never enabled u
            """)
    void changesTheDeclarationAndItsReferencesAndNothingElse(String marked, String name, String expected) {
        Caret caret = Caret.in(marked);
        Rename.Edits rename = assertInstanceOf(Rename.Edits.class, caret.document().rename(caret.offset(), name));
        assertEquals(expected, TextEdit.apply(caret.text(), rename.edits()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            place ^a, b; b; already a place named 'b'
            'place ^a\nplace b'; b; on line 2
            const ^N = 2 place p[i in 0..1] = N; i; means something else
            const N = 2 place p[^i in 0..1] = N; N; means something else
            place ^a transition t: a +; b; syntax errors
            place ^a; ' '; Enter a name
            pl^ace a; b; no declared name
            """)
    void refusesWhatWouldChangeTheMeaning(String marked, String name, String reason) {
        Caret caret = Caret.in(marked);
        Rename.Refused refusal = assertInstanceOf(Rename.Refused.class, caret.document().rename(caret.offset(), name));
        assertTrue(refusal.reason().contains(reason), refusal.reason());
    }
}
