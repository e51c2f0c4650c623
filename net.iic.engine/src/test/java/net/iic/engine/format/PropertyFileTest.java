package net.iic.engine.format;

import static net.iic.engine.format.Inputs.assertRefused;
import static net.iic.engine.format.Inputs.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import net.iic.engine.model.Claim;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Formula.Relation;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transition;

class PropertyFileTest {
    private static final Net NET = new Net(
            List.of(new Place("dough", "oven", 1, 1), Place.exactly("oven", 0), new Place("alarm", "bell", 0, 0)),
            List.of(Transition.named("bake").build()));
    private static final String EF = "<exists-path><finally>%s</finally></exists-path>";
    private static final String AG = "<all-paths><globally>%s</globally></all-paths>";

    static PropertyFile read(String text) throws InputException {
        return PropertyFile.read("p.xml", new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), NET);
    }

    /** Reads a property x with this formula on line 2, and a property y after it. */
    private static PropertyFile withFormula(String formula) throws InputException {
        return read("<property-set>\n<property><id>x</id><formula>" + formula + "</formula></property>\n"
                + "<property><id>y</id><formula><liveness/></formula></property></property-set>");
    }

    private static void assertMeans(Claim expected, String formula) throws InputException {
        assertEquals(List.of(expected, new Claim.Live("y")), withFormula(formula).claims());
    }

    @Test
    void anIdWinsOverALabel() throws Exception {
        Formula enough = new Formula.Comparison(Tokens.ofDense(1, 1), Relation.AT_LEAST, Tokens.NONE, 2);
        assertEquals(List.of(
                Claim.always("enough", new Formula.Any(List.of(enough, Formula.not(new Formula.Enabled(0))))),
                new Claim.BoundedSum("alarms", Tokens.of(2, 1))),
                read(Inputs.sample("kitchen-properties.xml")).claims());
        assertMeans(new Claim.BoundedSum("x", Tokens.of(2, 1)), "<place-bound><place>bell</place></place-bound>");
    }

    @Test
    void eachKindOfClaimIsRead() throws InputException {
        Formula deadlock = new Formula.Deadlock();
        assertMeans(Claim.possible("x", deadlock), EF.formatted("<deadlock/>"));
        assertMeans(Claim.never("x", deadlock), "<negation>" + EF.formatted("<deadlock/>") + "</negation>");
        assertMeans(Claim.possible("x", Formula.not(deadlock)),
                "<negation>" + AG.formatted("<deadlock/>") + "</negation>");
        assertMeans(new Claim.AlwaysPossible("x", deadlock), AG.formatted(EF.formatted("<deadlock/>")));
        assertMeans(new Claim.QuasiLive("x"), "<quasi-liveness/>");
        assertMeans(new Claim.Safe("x"), "<k-safe><integer-constant>1</integer-constant></k-safe>");
        assertMeans(Claim.always("x", new Formula.All(
                IntStream.range(0, 3).mapToObj(place -> Formula.compare(place, Relation.AT_MOST, 2)).toList())),
                "<k-safe><integer-constant>2</integer-constant></k-safe>");
    }

    @Test
    void arithmeticIsMovedToTheSides() throws InputException {
        String oven = "<tokens-count><place>oven</place></tokens-count>";
        String three = "<integer-constant>3</integer-constant>";
        assertMeans(Claim.possible("x", new Formula.Comparison(Tokens.of(1, 3), Relation.ABOVE, Tokens.NONE, 0)),
                EF.formatted("<integer-lt><integer-difference>" + three + "<integer-product>" + three + oven
                        + "</integer-product></integer-difference>" + three + "</integer-lt>"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <all-paths><finally><true/></finally></all-paths>                            | <all-paths><finally>
            <all-paths><globally><next><true/></next></globally></all-paths>             | <next>
            <exists-path><finally><maybe/></finally></exists-path>                       | <maybe>
            <exists-path><finally><true/><false/></finally></exists-path>                | one operand
            <place-bound><place>fridge</place></place-bound>                             | 'fridge'
            <place-bound>oven</place-bound>                                              | cannot tell
            <k-safe><integer-constant>99999999999999999999</integer-constant></k-safe>   | 64 bits
            """)
    void anotherFormulaIsRefusedByItsIdAndTheRestStay(String formula, String words) throws InputException {
        PropertyFile file = withFormula(formula);
        assertEquals(List.of("x", "y"), file.names());
        assertEquals(List.of(new Claim.Live("y")), file.claims());
        assertSays(2, "'x' is not checked", file.refusedClaims().get(0).reason());
        assertSays(2, words, file.refusedClaims().get(0).reason());
    }

    @Test
    void aFaultOfTheWholeFileRefusesIt() {
        assertRefused(1, "expected <property-set>", () -> read("<pnml/>"));
        assertRefused(2, "no <id>", () -> read("<property-set>\n<property/></property-set>"));
        assertRefused(2, "two properties", () -> withFormula("<liveness/></formula></property><property><id>x</id>"
                + "<formula>"));
        assertRefused(1, "ends before", () -> read("<property-set>"));
    }
}
