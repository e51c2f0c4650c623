package net.iic.engine.format;

import static net.iic.engine.format.Inputs.assertCaveat;
import static net.iic.engine.format.Inputs.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Transition;

class LolaReaderTest {
    private static final Net SMALL = new Net(List.of(Place.exactly("a", 1), Place.exactly("17", 0)),
            List.of(Transition.named("t").consume(0, 1).produce(1, 2).build()));

    @Test
    void aNetIsReadWithItsWeights() throws Exception {
        NetFile file = Inputs.open("m.lola", Inputs.sample("kitchen.lola"));
        assertEquals(new Net(
                List.of(Place.exactly("oven", 1), Place.exactly("chopping", 3), Place.exactly("crème.brûlée", 0)),
                List.of(Transition.named("bake").consume(1, 2).consume(0, 1).produce(2, 1).build(),
                        Transition.named("serve").consume(2, 1).produce(0, 1).produce(1, 2).build())), file.net());
        assertEquals(List.of(), file.warnings());
    }

    @ParameterizedTest
    @ValueSource(strings = {
        "PLACE a,17;MARKING a:1;TRANSITION t CONSUME a:1;PRODUCE 17:2;",
        "PLACE SAFE: a; SAFE 1: 17; MARKING a, 17: 0; TRANSITION t WEAK FAIR CONSUME a; PRODUCE 17, 17;",
        "PLACE SAFE a, 17; MARKING a; TRANSITION t { x:1 {y} } CONSUME a,; PRODUCE 17 : 2;\n{\nend }",
        "{ one { two }\nPLACE a, /* b, **/ 17; MARKING a; TRANSITION t CONSUME a; PRODUCE 17:2;\nANALYSE PLACE 17",
        "PLACE a, 17; MARKING a; TRANSITION t CONSUME a; PRODUCE 17:2; FORMULA EXPATH EVENTUALLY (a = 0)"})
    void bothSyntaxesAreRead(String text) throws InputException {
        NetFile file = Inputs.open("m.lola", text);
        assertEquals(SMALL, file.net());
        assertEquals(List.of(), file.caveats());
        assertEquals(text.contains("ANALYSE") || text.contains("FORMULA") ? 1 : 0, file.warnings().size());
    }

    @Test
    void whatLolaWouldTakeForACommentGetsACaveat() throws InputException {
        assertCaveat(2, "two comments", Inputs.open("m.lola", "PLACE a;\n{ one } MARKING a; { two }"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            b: phil; MARKING;                                     | coloured
            a; MARKING;                                           | declared twice
            MARKING b;                                            | 'b' is not declared
            MARKING a: -1;                                        | whole number
            MARKING a: 9223372036854775806, a;                    | limit
            MARKING; TRANSITION t VAR x: phil; CONSUME; PRODUCE;  | coloured
            MARKING; TRANSITION t CONSUME a PRODUCE;              | expected ',' or ';'
            MARKING; TRANSITION t CONSUME a;                      | the end of the file
            MARKING; TRANSITION t CONSUME; PRODUCE; TRANSITION t  | declared twice
            MARKING; { open                                       | not closed
            MARKING; FORMULA a = 1 TRANSITION t CONSUME; PRODUCE; | cannot follow
            """)
    void faultsAreRefusedWithTheirLine(String rest, String words) {
        assertRefused(2, words, () -> Inputs.open("m.lola", "PLACE a;\n" + rest));
    }
}
