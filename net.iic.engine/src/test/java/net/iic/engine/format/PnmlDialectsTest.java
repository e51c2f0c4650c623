package net.iic.engine.format;

import static net.iic.engine.format.Inputs.assertCaveat;
import static net.iic.engine.format.Inputs.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Set;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

import net.iic.engine.format.Drawing.Point;
import net.iic.engine.internal.format.text.Limits;
import net.iic.engine.model.Ceiling;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Tokens;

/** What tools add to places, arcs and transitions is understood, harmless or refused, and never just skipped. */
class PnmlDialectsTest {
    private static NetFile open(String inPlace, String inTransition, String inArc) throws InputException {
        return Inputs.open("m.pnml", "<net>\n<place id='p'>" + inPlace + "</place><transition id='t'>" + inTransition
                + "</transition><transition id='u'/><arc source='t' target='p'>" + inArc + "</arc></net>");
    }

    private static String inToolPart(String part) {
        return "<toolspecific tool='Any' version='1'>" + part + "</toolspecific>";
    }

    @ParameterizedTest
    @ValueSource(strings = {"<tokens>2</tokens>", "<token/>", "<tokens><token><position x='1'/></token></tokens>",
        "<x:valueTokens><x:token>0</x:token></x:valueTokens>", "<state initialCount='3'/>", "<marked>true</marked>",
        "<property key='tokens'>1</property>", "<param name='maxTokens' value='4'/>", "<bound><text>2</text></bound>",
        "<colorset>INT</colorset>", "<kind>fifo</kind>", "<stock>5</stock>", "<tokens>black</tokens>",
        "<info><tokens>1</tokens></info>", "<start>1`red</start>"})
    void whatCouldBeTokensOrACapacityIsRefused(String part) {
        assertRefused(2, "IIC", () -> open(part, "", ""));
        assertRefused(2, "IIC", () -> open(inToolPart(part), "", ""));
        assertRefused(2, "IIC", () -> open("<initialMarking>" + inToolPart(part) + "</initialMarking>", "", ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"<multiplicity>2</multiplicity>", "<arcWeight value='0'/>", "<w>3</w>", "<inhibitor/>",
        "<isReset>true</isReset>", "<binding><text>x</text></binding>", "<mode>read</mode>", "<role>inhibitor</role>",
        "<entry key='weight' value='N'/>", "<label>2</label>", "<greedy>true</greedy>", "<arcKind>7</arcKind>"})
    void whatCouldBeAWeightAKindOrABindingIsRefused(String part) {
        assertRefused(2, "IIC", () -> open("", "", part));
        assertRefused(2, "IIC", () -> open("", "", inToolPart(part)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"weight=2", "x: 4; weight: 2", "<![CDATA[{\"type\": \"inhibitor\"}]]>",
        "<arcStyle>inhibitor</arcStyle>", "<endpoint><shape is='reset'/></endpoint>",
        "<variableArc>true</variableArc>"})
    void soIsWhatAToolKeepsAsTextOrAsAStyle(String part) {
        assertRefused(2, "IIC", () -> open("", "", inToolPart(part)));
    }

    @Test
    void settingsInATextAreJudgedByTheirNames() throws InputException {
        assertRefused(2, "tokens", () -> open(inToolPart("tokens=3"), "", ""));
        assertEquals(List.of(), open(inToolPart("x=3, y=4, tokens=0"), "", inToolPart("weight=1")).warnings());
    }

    @Test
    void aMarkingInAToolsPartOfTheNetGetsACaveatUnlessItIsFinal() throws InputException {
        String net = "<net><place id='p'/>\n%s</net>";
        String marking = "<marking place='p' tokens='2'/>";
        assertCaveat(2, "marking", Inputs.open("m.pnml", net.formatted(inToolPart(marking))));
        assertEquals(List.of(),
                Inputs.open("m.pnml", net.formatted(inToolPart("<final>" + marking + "</final>"))).warnings());
    }

    @ParameterizedTest
    @ValueSource(strings = {"<place id='q' tokens='2'/>", "<place id='q' type='continuous'/>",
        "<place id='q'>2</place>", "<place id='q' x:weight='2'/>", "<place id='q'><initialMarking count='2'/></place>",
        "<place id='q'><mystery>abc</mystery></place>", "<arc source='p' target='t' capacity='2'/>",
        "<arc source='p' target='t'><type name='inhibitor'/></arc>", "<arc source='p' target='t'><zap/></arc>",
        "<arc source='p' target='t'><toolspecific tool='Any' weight='2'/></arc>",
        "<referencePlace id='r' ref='p'><initialMarking><text>1</text></initialMarking></referencePlace>",
        "<initialMarkings><place idref='p'>1</place></initialMarkings>",
        "<toolspecific><inhibitorArc from='p' to='t'/></toolspecific>",
        "<transition id='u'><toolspecific><resets><place>p</place></resets></toolspecific></transition>"})
    void otherHidingPlacesAreRefusedToo(String more) {
        assertRefused(2, "IIC",
                () -> Inputs.open("m.pnml", "<net><place id='p'/><transition id='t'/>\n" + more + "</net>"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"<color>#ff0000</color>", "<fontWeight>bold</fontWeight>",
        "<line type='dashed' width='2'/>",
        "<rate><value>2</value></rate>", "<probability>0.5</probability>", "<description>3 of them</description>",
        "<tokenPosition x='2' y='3'/>", "<property key='cost'>12</property>", "<tagged><value>false</value></tagged>",
        "<layer id='4'/>", "<fillColor r='1' g='2'/>", "<tokens>0</tokens>", "<inhibitor>false</inhibitor>"})
    void layoutRatesAndTheLikeAreHarmless(String part) throws InputException {
        for (String spelling : List.of(part, inToolPart(part), inToolPart(part + "<owner>accounts</owner>"))) {
            NetFile file = open(spelling, "", spelling);
            assertEquals(open("", "", "").net(), file.net());
            assertEquals(List.of(), file.warnings());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"<toolspecific tool='Petri.NET'><weight>2</weight></toolspecific>",
        "<inscription>undefined</inscription><toolspecific tool='ReConNet'><weight><text>2</text></weight>"
            + "</toolspecific>",
        "<inscription text='2'/><toolspecific tool='Any'><weight>2</weight></toolspecific>",
        "<inscription>[]</inscription><inscription>[]</inscription>", "<inscription>[]; []</inscription>"})
    void weightsInOtherSpellingsAreRead(String inArc) throws InputException {
        assertEquals(Tokens.of(0, 2), open("", "", inArc).net().transitions().get(0).produce());
    }

    @Test
    void aCapacityCountsUnlessItIsUnlimited() throws InputException {
        assertEquals(List.of(new Ceiling(0, 1)),
                open(inToolPart("<capacity>2</capacity>"), "", "").net().transitions().get(0).atMost());
        NetFile unlimited = open(inToolPart("<capacity>Unlimited</capacity>"), "", "");
        assertEquals(open("", "", "").net(), unlimited.net());
        assertEquals(List.of(), unlimited.warnings());
        Net overfull = open("<capacity>1</capacity>", "", "<inscription>2</inscription>").net();
        assertEquals(Set.of(), Successors.of(overfull, 0, Tokens.NONE));
        assertEquals(Set.of(), Successors.of(overfull, 0, Tokens.of(0, 1)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <priority>100</priority>                                  | priorities
            <property key='distributionType'>IMMEDIATE</property>     | priorities
            <property key='distributionType'>DETERMINISTIC</property> | ignores time
            <inhibitor place='p'/>                                    | inhibitors
            <condition>sensor > 2</condition>                         | conditions
            """)
    void whatAToolKeepsInATransitionGetsACaveat(String part, String words) throws InputException {
        assertCaveat(2, words, open("", inToolPart(part), ""));
    }

    @Test
    void declaredColoursMatterOnlyWhereTheyMayBeUsed() throws InputException {
        String sort = "<declaration><structure><declarations><namedsort id='s'><bool/></namedsort></declarations>"
                + "</structure></declaration>";
        NetFile unused = Inputs.open("m.pnml", "<net>" + sort + "<place id='p' marking='2'/></net>");
        assertEquals(2, unused.net().places().get(0).least());
        assertEquals(1, unused.caveats().size());

        assertRefused(1, "coloured", () -> Inputs.open("m.pnml", "<net>" + sort
                + "<place id='p'><type><structure><usersort declaration='s'/></structure></type></place></net>"));
        assertRefused(1, "coloured", () -> Inputs.open("m.pnml",
                "<net><declaration><text>colset S = int</text></declaration><place id='p' marking='2'/></net>"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"<pnml><module><ports/><net>%s</net><finalmarkings/></module></pnml>",
        "<net><declaration><structure><declarations/></structure></declaration>%s</net>"})
    void anEmptyWrapperDoesNotMatter(String document) throws InputException {
        NetFile file = Inputs.open("m.pnml", document.formatted("<place id='p' marking='[]'/>"));
        assertEquals(List.of(Place.exactly("p", 1)), file.net().places());
        assertEquals(List.of(), file.warnings());
    }

    @Test
    void pagesAreDrawnOneBelowTheOther() throws InputException {
        String graphics = "<graphics><position x='10' y='20.5'/></graphics>";
        Drawing drawing = Inputs.open("m.pnml", "<net><page><place id='p'>" + graphics + "</place></page>"
                + "<page><transition id='t'>" + graphics + "</transition></page></net>").drawing();
        assertEquals(List.of(new Point(10, 20.5), new Point(10, 120.5)),
                List.of(drawing.place(0).orElseThrow(), drawing.transition(0).orElseThrow()));
        assertFalse(open(graphics, graphics, "").drawing().isComplete());
    }

    @Test
    void otherWarningsCannotCrowdOutACaveat() throws InputException {
        String derived = "<algebra/>".repeat(2 * Limits.WARNINGS);
        assertCaveat(1, "ignores time", Inputs.open("m.pnpro",
                "<project>" + derived + "<gspn><nodes><transition name='t' type='GEN'/></nodes></gspn></project>"));
    }
}
