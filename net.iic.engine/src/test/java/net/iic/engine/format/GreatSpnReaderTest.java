package net.iic.engine.format;

import static net.iic.engine.format.Inputs.assertCaveat;
import static net.iic.engine.format.Inputs.assertRefused;
import static net.iic.engine.format.Inputs.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import net.iic.engine.format.Drawing.Point;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Transition;

class GreatSpnReaderTest {
    /** Reads a net with a place p and a transition t on line 1, and more on line 2. */
    private static NetFile open(String more, ReadOptions options) throws InputException {
        return Inputs.open("m.PNPRO", "<project><gspn name='n'><nodes><place name='p'/>"
                + "<transition name='t' type='EXP'/>\n" + more + "</nodes></gspn></project>", options);
    }

    @Test
    void aPageIsReadWithItsConstantsAndCoordinates() throws Exception {
        NetFile file = Inputs.open("m.pnpro", Inputs.sample("kitchen.pnpro"));
        assertEquals(new Net("kitchen", List.of(Place.exactly("pâte", 4), Place.exactly("alarm", 0)), List.of(),
                List.of(Transition.named("bake").consume(0, 2).produce(1, 1).atMost(1, 2).build())), file.net());
        assertEquals(List.of(), file.warnings());
        assertEquals(Map.of("Eggs", 3L, "Boxes", 2L), file.constants());
        assertEquals(Optional.of(new Point(30, 60)), file.drawing().place(0));
    }

    @Test
    void aParameterTakesTheChosenValueOrElseTheLastOne() throws InputException {
        String more = "<template name='N' last-binding='3'/><place name='q' marking='N'/>";
        NetFile last = open(more, ReadOptions.defaults());
        assertCaveat(2, "takes 3", last);
        assertEquals(3, last.net().leastInitial().total());
        NetFile chosen = open(more, ReadOptions.defaults().withConstants(Map.of("N", 7L)));
        assertEquals(List.of(), chosen.warnings());
        assertEquals(7, chosen.net().leastInitial().total());
    }

    @Test
    void ofSeveralPagesOneMustBeChosen(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("m.pnpro"),
                "<project><gspn name='a'/>\n<gspn name='b'/>\n<algebra name='a and b'/></project>");
        assertEquals(List.of("a", "b"), ModelReader.netsIn(file));
        assertRefused(2, "several nets", () -> ModelReader.read(file));
        NetFile second = ModelReader.open(file, ReadOptions.defaults().withNet("b"));
        assertEquals("b", second.net().name());
        assertSays(3, "made from other pages", second.warnings().get(0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <transition name='u' type='IMM'/>              | immediate transitions go before
            <transition name='u' type='GEN' delay='I[2]'/> | ignores time
            <transition name='u' type='EXP' guard='#p>1'/> | guards
            """)
    void timeAndPrioritiesGetACaveat(String more, String words) throws InputException {
        assertCaveat(2, words, open(more, ReadOptions.defaults()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <place name='q' domain='C'/>                                  | coloured
            <place name='q' type='CONTINUOUS'/>                           | continuous
            <place name='q' capacity='2'/>                                | could be a capacity
            <place name='q' marking='1 - 2'/>                             | 0 or more
            <place name='q' marking='Min[1, 2]'/>                         | 'Min' is no constant
            <place name='q' marking='1 / 0'/>                             | divides by zero
            <place name='q' marking='N'/><template name='N'/>             | --const N=
            <place name='q' marking='N'/><constant name='N' value='N'/>   | defined by itself
            <place name='t'/>                                             | used twice
            <arc tail='p' head='t' kind='INPUT' mult='#p'/>               | depend on the marking
            <arc tail='p' head='t' kind='INPUT' mult='&lt;x>'/>           | coloured
            <arc tail='p' head='t' kind='OUTPUT'/>                        | kind 'OUTPUT'
            <arc tail='p' head='u' kind='INPUT'/>                         | does not join
            <subnet/>                                                     | <subnet>
            """)
    void whatCannotBeRepresentedIsRefusedWithItsLine(String more, String words) {
        assertRefused(2, words, () -> open(more, ReadOptions.defaults()));
    }
}
