package net.iic.engine.format;

import static net.iic.engine.format.Inputs.assertCaveat;
import static net.iic.engine.format.Inputs.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

import net.iic.engine.format.Drawing.Point;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Specification;
import net.iic.engine.model.Transfer;
import net.iic.engine.model.Transition;

class TinaTest {
    private static final Net KITCHEN = new Net("kitchen",
            List.of(Place.exactly("pâte", 2000), Place.exactly("oven", 1), Place.exactly("fire {alarm}", 0),
                    Place.exactly("cake", 0)),
            List.of(),
            List.of(Transition.named("bake").consume(0, 2).atLeast(1, 1).atMost(2, 0).produce(3, 1).build(),
                    Transition.named("burn").consume(3, 1).produce(2, 1).build()));
    private static final String NODES = "p 0 0 p 0 n\nt 0 0 t 0 w n\n";

    @ParameterizedTest
    @ValueSource(strings = {"kitchen.net", "kitchen.ndr"})
    void bothFormatsGiveTheSameNet(String name) throws Exception {
        NetFile file = Inputs.open(name, Inputs.sample(name));
        assertEquals(KITCHEN, file.net());
        assertEquals(List.of(), file.warnings());
    }

    @Test
    void aDrawingKeepsItsCoordinates() throws Exception {
        Drawing drawing = Inputs.open("m.ndr", Inputs.sample("kitchen.ndr")).drawing();
        assertTrue(drawing.isComplete());
        assertEquals(Optional.of(new Point(340, 50)), drawing.transition(1));
        assertFalse(Inputs.open("m.net", Inputs.sample("kitchen.net")).drawing().isComplete());
    }

    @Test
    void declarationsAddUpButTestsDoNot() throws InputException {
        assertEquals(Transition.named("t").consume(0, 3).atLeast(1, 2).build(),
                Inputs.open("m.net", "tr t p q?2 -> tr t q?1 -> pl p -> t*2").net().transitions().get(0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            m.net | tr u ]2,3] ->              | ignores time
            m.net | tr t p!-2 ->               | ignores time
            m.net | pr t > u v                 | priorities
            m.net | pl p (1) pl p (2)          | tokens twice
            m.ndr | t 0 0 u -1 4 n             | ignores time
            m.ndr | e t t 1 n                  | priorities
            """)
    void timeAndPrioritiesGetACaveat(String name, String line, String words) throws InputException {
        NetFile file = Inputs.open(name, name.equals("m.net") ? "pl p\ntr t\n" + line : NODES + line + "\nh n");
        assertCaveat(3, words, file);
        assertEquals(Transition.named("t").build(), file.net().transitions().get(0));
    }

    @Test
    void aDrawingWithoutItsLastLineMayBeCut() throws InputException {
        assertCaveat(3, "cut short", Inputs.open("m.ndr", NODES));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            m.net | tr t p q            | expected '->'
            m.net | tr t -> p?1         | only an arc from a place
            m.net | tr t p*x ->         | whole number
            m.net | tr t p? -> q        | a name or a number
            m.net | pl p (10E)          | limit
            m.net | tr t p?-0 ->        | weight 0
            m.net | tr {open            | not closed
            m.net | ring 2              | expected 'tr'
            m.ndr | e p q 1 n           | does not join
            m.ndr | e p t 1             | expected a line like
            m.ndr | e t p ?1 n          | only an arc from a place
            m.ndr | p 1 1 p 2 n         | declared twice
            m.ndr | x 1                 | starts with
            """)
    void faultsAreRefusedWithTheirLine(String name, String line, String words) {
        assertRefused(3, words, () -> Inputs.open(name, (name.equals("m.net") ? "\n\n" : NODES) + line));
    }

    @Test
    void aWrittenNetIsReadBack() throws Exception {
        assertEquals(KITCHEN, again(KITCHEN));
        List<Place> odd = Stream.of("tr", "a b", "}\\", "1", "# no").map(name -> Place.exactly(name, 1)).toList();
        Net net = new Net(odd, List.of(Transition.named("pl").consume(0, 1).atLeast(0, 3).build()));
        assertEquals(new Net(odd, List.of(Transition.named("pl").consume(0, 3).produce(0, 2).build())), again(net));
    }

    @Test
    void whatANetFileCannotHoldIsRefusedOrSaid() throws ExportException {
        List<Place> open = List.of(Place.atLeast("a", 1));
        Net resets = new Net(open, List.of(Transition.named("t").transfer(Transfer.reset(0)).build()));
        assertThrows(ExportException.class, () -> again(resets));
        String losses = ModelWriter.prepare(new Specification(new Net(open, List.of()), List.of(new Claim.Live("on"))),
                FileFormat.TINA_NET).losses().toString();
        assertTrue(losses.contains("left out: 'on'") && losses.contains("open places: 'a'"), losses);
    }

    private static Net again(Net net) throws Exception {
        return Inputs.open("m.net", Inputs.write(new Specification(net, List.of()), FileFormat.TINA_NET)).net();
    }
}
