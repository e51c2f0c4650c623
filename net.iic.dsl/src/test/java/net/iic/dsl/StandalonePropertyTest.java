package net.iic.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import net.iic.engine.model.Condition;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Property;
import net.iic.engine.model.Transition;

class StandalonePropertyTest {
    private static final Net LABELLED = new Net(
            List.of(new Place("p-1", "stock", 0, 0), new Place("p2", "twin", 0, 0), new Place("p3", "twin", 0, 0),
                    new Place("p4", "p2", 0, 0)),
            List.of(Transition.named("t1").label("sell one").consume(0, 2).build()));

    private static Property parse(String text, Net net, Map<String, Long> constants) {
        ParsedProperty parsed = Pn.parseProperty("given", text, net, constants);
        assertEquals(List.of(), parsed.diagnostics());
        return parsed.property().orElseThrow();
    }

    @Test
    void familiesConstantsAndChannelsWorkAsInTheFile() {
        String claim = "possible sum(i in 0..N-1: fork[i]) >= N and enabled pass[0, 1] and q[1] contains m[0]";
        Compilation file = Pn.compile("const N = 3 place fork[N] channel q[2] carries m[2] "
                + "transition pass[i in 0..1, j in 0..1]: fork[i] -> fork[j] property given: " + claim);
        Net net = file.model().orElseThrow().net();
        assertEquals(file.model().orElseThrow().properties().get(0), parse(claim, net, file.constants()));
        assertEquals(Condition.atLeast(2, 1), parse("never \"fork[2]\" >= 1", net, Map.of()).target());
    }

    @Test
    void aNodeGoesByItsIdOrByALabelThatIsItsAlone() {
        assertEquals(Condition.atLeast(0, 2), parse("never \"p-1\" >= 2", LABELLED, Map.of()).target());
        assertEquals(Condition.atLeast(0, 2), parse("never stock >= 2", LABELLED, Map.of()).target());
        assertEquals(Condition.atLeast(0, 2), parse("never enabled \"sell one\"", LABELLED, Map.of()).target());
    }

    @Test
    void anIdWinsOverAnotherNodesLabel() {
        assertEquals(Condition.atLeast(1, 1), parse("never p2 >= 1", LABELLED, Map.of()).target());
        assertEquals("never stock >= 1 and p2 >= 1 and p4 >= 1",
                Pn.describe(parse("never \"p-1\" >= 1 and p2 >= 1 and p4 >= 1", LABELLED, Map.of()), LABELLED));
    }

    @Test
    void theTextMayNameTheProperty() {
        assertEquals("mine", parse("property mine: never p2 >= 1", LABELLED, Map.of()).name());
        assertEquals("mine", parse("mine: never p2 >= 1", LABELLED, Map.of()).name());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            never twin >= 1; ambiguous-name; 7
            never nothing >= 1; unknown-name; 7
            never p2 == 0; not-coverability; 7
            p2 >= 1; syntax; 1
            never p2 >=; syntax; 10
            never p2 >= 1 place x; syntax; 15
            name:; syntax; 1
            ''; syntax; 1
            """)
    void aBadTextGivesALocatedError(String text, String code, int column) {
        ParsedProperty parsed = Pn.parseProperty("given", text, LABELLED, Map.of());
        assertTrue(parsed.property().isEmpty());
        assertEquals(List.of(code + " at " + column),
                parsed.diagnostics().stream().map(error -> error.code() + " at " + error.column()).toList());
    }
}
