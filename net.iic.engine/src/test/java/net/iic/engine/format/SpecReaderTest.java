package net.iic.engine.format;

import static net.iic.engine.format.Inputs.assertRefused;
import static net.iic.engine.format.Inputs.assertWarns;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import net.iic.engine.model.Condition;
import net.iic.engine.model.Model;
import net.iic.engine.model.Place;
import net.iic.engine.model.Property;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.model.Transition;

class SpecReaderTest {
    private static Reading read(String rules, String init, String target) throws InputException {
        return Inputs.read("m.spec", "vars a b c\nrules " + rules + "\ninit " + init + "\ntarget " + target);
    }

    private static Transition rule(String text) throws InputException {
        return read(text, "a = 0", "a >= 1").model().net().transitions().get(0);
    }

    @Test
    void aRuleWithoutAGuardIsAlwaysEnabled() throws InputException {
        assertEquals(rule("true -> a' = a + 1;"), rule("-> a' = a + 1;"));
    }

    @Test
    void aVariableLeftOutOfInitIsOpen() throws InputException {
        assertEquals(List.of(new Place("a", "a", 2, 5), Place.atLeast("b", 0), Place.exactly("c", 3)),
                read("", "a in [2, 5], c = 3", "a >= 1").model().net().places());
    }

    @Test
    void aMissingCommaStartsTheNextAlternativeWhateverTheLines() throws InputException {
        Model model = read("", "a = 0", "a >= 1\n, b >= 2, c >= 0 c >= 3").model();
        Condition target = new Condition.Any(List.of(Condition.covers(Tokens.ofDense(1, 2)), Condition.atLeast(2, 3)));
        assertEquals(List.of(Property.never("target", target)), model.properties());
    }

    @Test
    void aGuardedTokenIsConsumedBeforeTheTransfer() throws InputException {
        assertEquals(Transition.named("t1").consume(0, 1).transfer(Transfer.to(0, 1)).build(),
                rule("a >= 1 -> b' = b + a - 1, a' = 0;"));
    }

    @Test
    void aTokenThatNoGuardPromisesIsWithdrawnAfterIt() throws InputException {
        assertEquals(Transition.named("t1").transfer(Transfer.to(0, 1)).withdraw(1, 1).build(),
                rule("true -> b' = b + a - 1, a' = 0;"));
    }

    @Test
    void ofTwoAssignmentsTheLastCounts() throws InputException {
        String twice = "true -> a' = a + 1,\n a' = 0;";
        assertWarns(3, "the last assignment counts", read(twice, "a = 0", "a >= 1"));
        assertEquals(rule("true -> a' = 0;"), rule(twice));
    }

    @Test
    void hintsChangeNothing() throws InputException {
        assertEquals(read("true -> a' = a + 1;", "a = 0", "a >= 1"),
                read("true -> a' = a + 1;", "a = 0", "a >= 1 invariants a = 1 b = 2, c = 1"));
    }

    @Test
    void anExactTargetIsOnlyAWarningIfNoTargetIsNeeded() throws InputException {
        Reading reading = Inputs.read("m.spec", "vars a rules init a = 0\ntarget a >= 4 a = 1",
                ReadOptions.defaults().withTargetRequired(false));
        assertWarns(2, "exact reachability", reading);
        assertEquals(List.of(), reading.model().properties());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            d >= 1 -> ;              | a = 0         | a >= 1         | 2 |  7 | 'd' is not declared
            a > 1 -> ;               | a = 0         | a >= 1         | 2 |  9 | no '>'
            a <= 1 -> ;              | a = 0         | a >= 1         | 2 |  9 | x in [0, n]
            a >= 1 -> a' = a - b;    | a = 0         | a >= 1         | 2 | 26 | expected a number
            a >= 1 -> a' = 1 + a;    | a = 0         | a >= 1         | 2 | 24 | expected ',' or ';'
            a >= 1 -> a' = 2 * a;    | a = 0         | a >= 1         | 2 | 24 | '*' has no meaning
            a >= 1 -> a' = a         | a = 0         | a >= 1         | 3 |  1 | found 'init'
            true -> ;                | a = 0, a >= 1 | a >= 1         | 3 | 13 | no initial value of 'a'
            true -> ;                | a = 0         | a >= 1, b = 0  | 4 | 16 | exact reachability
            true -> ;                | a = 0         | a in [1, 2]    | 4 |  8 | exact reachability
            true -> ;                | a = 0         | ""             | 4 |  8 | expected a target
            true -> ;                | a = 0         | a >= 1;        | 4 | 14 | expected the end of the file
            """)
    void mistakesAreLocated(String rules, String init, String target, int line, int column, String words) {
        assertEquals(column, assertRefused(line, words, () -> read(rules, init, target)).column());
    }

    @Test
    void aVariableIsDeclaredOnce() {
        assertRefused(2, "declared twice", () -> Inputs.read("m.spec", "vars a\na rules init a = 0 target a >= 1"));
    }
}
