package net.iic.engine.format;

import static net.iic.engine.format.Inputs.assertRefused;
import static net.iic.engine.format.Inputs.assertWarns;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Transfer;
import net.iic.engine.model.Transition;

class PnmlReaderTest {
    /** Reads a net with a place p and a transition t on line 1, and more on line 2. */
    private static Reading read(String more) throws InputException {
        return Inputs.read("m.pnml", "<pnml><net><place id='p'/><transition id='t'/>\n" + more + "</net></pnml>");
    }

    private static Transition first(String more) throws InputException {
        return read(more).model().net().transitions().get(0);
    }

    @Test
    void theStandardFormIsReadWithLabelsPagesAndCapacities() throws Exception {
        Reading reading = Inputs.read("m.xml", Inputs.sample("kitchen.pnml"));
        Net expected = new Net("Crème brûlée",
                List.of(new Place("dough", "pâte & œufs", 4, 4), Place.exactly("oven", 1), Place.exactly("alarm", 0)),
                List.of(),
                List.of(Transition.named("bake").label("cuire à feu doux").consume(0, 2).atLeast(1, 1).atMost(2, 0)
                                .build(),
                        Transition.named("burn").transfer(Transfer.reset(0)).produce(2, 1).atMost(2, 2).build()));
        assertEquals(expected, reading.model().net());
        assertEquals(List.of(), reading.warnings());
    }

    @ParameterizedTest
    @ValueSource(strings = {
        "<arc source='p' target='t'><inscription><graphics/><text> 2 </text></inscription></arc>",
        "<arc source='p' target='t'><inscription><value>Default,2</value></inscription></arc>",
        "<arc source='p' target='t'><inscription><value>Red,0,Default,2</value></inscription></arc>",
        "<arc source='p' target='t'><inscription><text><![CDATA[2]]></text></inscription></arc>",
        "<arc source='p' target='t'><inscription>2</inscription></arc>",
        "<arc source='p' target='t' inscription='2'/>",
        "<arc source='p' target='t' inscription='[0,inf)' type='timed' weight='2'/>",
        "<inputArc source='p' target='t'><inscription><value>2</value></inscription></inputArc>",
        "<x:arc xmlns:x='urn:x' source='p' target='t'><x:inscription><x:text>2</x:text></x:inscription></x:arc>",
        "<arc id='p' source='p' target='t'/><arc id='p' source='p' target='t'/>",
        "<arc source='r2' target='rt' weight='2'/><page><referencePlace id='r2' ref='r1'/>"
            + "<page><referencePlace id='r1' ref='p'/><referenceTransition id='rt' ref='t'/></page></page>"})
    void everySpellingOfAWeightIsRead(String arcs) throws InputException {
        assertEquals(Transition.named("t").consume(0, 2).build(), first(arcs));
    }

    @ParameterizedTest
    @ValueSource(strings = {" type='%s'>", "><type value='%s'/>", "><type><text>%S</text></type>",
        "><arctype><text>%s</text></arctype>"})
    void everySpellingOfAKindIsReadInBothDirections(String spelling) throws InputException {
        for (String ends : List.of("<arc source='p' target='t'", "<arc source='t' target='p'")) {
            String arc = ends + spelling + "</arc>";
            assertEquals(Transition.named("t").atMost(0, 0).build(), first(arc.formatted("inhibitor")));
            assertEquals(Transition.named("t").transfer(Transfer.reset(0)).build(), first(arc.formatted("reset")));
            assertRefused(2, "does not know arcs of the kind", () -> read(arc.formatted("teleport")));
        }
    }

    @Test
    void aNameMayHoldAnythingButANumberMayNot() throws InputException {
        assertEquals("tray", read("<place id='q'><name><style/><text>tray</text></name></place>").model().net()
                .places().get(1).label());
        assertRefused(2, "<times>", () -> read("<place id='q'><marking><times/><text>2</text></marking></place>"));
    }

    @Test
    void aFinalMarkingDeclaresNoPlace() throws InputException {
        assertEquals(read(""), read("<finalmarkings><marking><place idref='p'><text>1</text></place></marking>"
                + "</finalmarkings>"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <arc source='p' target='nowhere'/>                                        | dangling arc: its target
            <arc source='p' target='p'/>                                              | joins two places
            <arc source='p'/>                                                         | needs the attribute 'target'
            <arc source='p' target='t' inscription='-1'/>                             | whole number
            <arc source='p' target='t' inscription='1,5'/>                            | whole number
            <arc source='p' target='t' inscription='1.000'/>                          | whole number
            <arc source='p' target='t' weight='2'><inscription>3</inscription></arc>  | two weights
            <arc source='p' target='t' type='reset'><type value='normal'/></arc>      | two kinds
            <arc source='p' target='t' type='inhibitor' weight='0'/>                  | weight 0
            <arc source='p' target='t'><toolspecific><k>reset</k></toolspecific></arc>| seems to get its kind
            <arc source='p' target='t' inhibitor='true'/>                             | does not know arcs with
            <arc source='p' target='t'><kind>flush</kind></arc>                       | kind 'flush'
            <transportArc source='p' transition='t' target='p'/>                      | <transportArc>
            <place id='p'/>                                                           | used twice
            <referencePlace id='a' ref='b'/><referencePlace id='b' ref='a'/>          | circle
            <referencePlace id='a' ref='t'/>                                          | which is no place
            <place id='q'><hlinitialMarking/></place>                                 | coloured
            <place id='q' initialMarking='Red,1'/><place id='r' marking='Blue,1'/>    | coloured
            <place id='q' marking='2' capacity='1'/>                                  | capacity 1 of place 'q'
            <place id='q' capacity='1'/><arc source='q' target='t' type='biflow'/>    | tools disagree
            <transition id='u'><splitType><text>XOR</text></splitType></transition>   | 'XOR'
            <group><place id='q'/></group>                                            | inside <group>
            <place id='q'>                                                            | not well-formed
            """)
    void whatCannotBeRepresentedIsRefusedWithItsLine(String more, String words) {
        assertRefused(2, words, () -> read(more));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <transition id='u' priority='1'/><transition id='v' priority='2'/>  | priorities
            <transition id='u' priority='5'/>                                   | priorities
            <transition id='u' mood='x'/><transition id='v' mood='y'/>          | does not know <mood>
            <transition id='u' guard='x > 1'/>                                  | ignores the guards
            <transition id='u'><receive idref='order'/></transition>            | messages
            <arc source='p' target='t' inscription='[2,5]'/>                    | ignores time
            <arc source='p' target='t'><name><text>3</text></name></arc>        | its weight is 1
            """)
    void whatIsIgnoredIsNamedOnce(String more, String words) throws InputException {
        assertWarns(2, words, read(more));
        NetFile file = Inputs.open("m.pnml", "<net><place id='p'/><transition id='t'/>" + more + "</net>");
        assertEquals(file.warnings(), file.caveats());
    }

    @Test
    void ofSeveralNetsOneMustBeChosen(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("m.pnml"), """
                <pnml><net id='a'><place id='p'><hlinitialMarking/></place></net>
                <net id='b'><name><text>Second</text></name><place id='q'/></net></pnml>""");
        assertEquals(List.of("a", "b"), ModelReader.netsIn(file));
        assertRefused(2, "several nets", () -> ModelReader.read(file));
        assertRefused(1, "coloured", () -> ModelReader.read(file, ReadOptions.defaults().withNet("a")));
        assertRefused(1, "'a', 'b'", () -> ModelReader.read(file, ReadOptions.defaults().withNet("c")));
        for (String key : List.of("b", "Second", "2")) {
            assertEquals("Second", ModelReader.read(file, ReadOptions.defaults().withNet(key)).model().net().name());
        }
    }

    @Test
    void aSubprocessIsOneTransitionUnlessItIsExpanded() throws InputException {
        String text = """
                <pnml><net><place id='p'/><transition id='t'/><arc source='p' target='t'/>
                <page id='t'><net><place id='p' marking='1'/><place id='q'/><transition id='u'/>
                <arc source='p' target='u'/><arc source='u' target='q'/></net></page></net></pnml>""";
        assertWarns(2, "the subprocess 't' is read as one transition", Inputs.read("m.pnml", text));
        assertEquals(new Net(List.of(Place.exactly("p", 0), Place.exactly("q", 0)),
                        List.of(Transition.named("u").consume(0, 1).produce(1, 1).build())),
                Inputs.read("m.pnml", text, ReadOptions.defaults().withSubprocesses(true)).model().net());
    }

    @Test
    void noDtdOrEntityIsEverLoaded(@TempDir Path folder) throws Exception {
        Path secret = Files.writeString(folder.resolve("secret.txt"), "swordfish");
        Path dtd = Files.writeString(folder.resolve("net.dtd"), "<!ENTITY e 'swordfish'><!ATTLIST net id CDATA 'dtd'>");
        String external = "<!DOCTYPE pnml SYSTEM '" + dtd.toUri() + "'>\n";
        String internal = "\n<!DOCTYPE pnml [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]>";
        String inText = "<pnml><net><name><text>&e;</text></name></net></pnml>";

        assertEquals("", Inputs.read("m.pnml", external + "<pnml><net/></pnml>").model().net().name());
        for (Diagnostic refusal : List.of(
                assertRefused(2, "never loads a DTD", () -> Inputs.read("m.pnml", internal + inText)),
                assertRefused(2, "not well-formed", () -> Inputs.read("m.pnml", external + inText)),
                assertRefused(2, "not well-formed", () -> Inputs.read("m.pnml", external + "<net id='a&e;'/>")))) {
            assertFalse(refusal.message().contains("swordfish"));
        }
    }
}
