package net.iic.dsl;

import static net.iic.dsl.Texts.model;
import static net.iic.dsl.Texts.placeNames;
import static net.iic.dsl.Texts.transitionNames;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import net.iic.engine.model.Channel;
import net.iic.engine.model.Condition;
import net.iic.engine.model.Model;
import net.iic.engine.model.Place;
import net.iic.engine.model.Property;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.model.Transition;
import net.iic.engine.model.Word;

class TranslationTest {
    private static Transition transition(String rest) {
        return model("place a, b, c, f[3] channel q carries m, n transition t: " + rest).net().transitions().get(0);
    }

    private static Condition target(String claim) {
        return model("place a, b, c, f[3] channel q carries m, n transition t: 2 * a -> b when c >= 1 receive q n "
                + "property p: " + claim).properties().get(0).target();
    }

    @Test
    void placesStartEmptyExactOpenOrInARange() {
        assertEquals(List.of(Place.exactly("a", 0), Place.exactly("b", 2), Place.atLeast("c", 1),
                Place.atLeast("d", 0), new Place("e", "e", 1, 3)),
                model("place a, b = 2 place c >= 1, d = any, e in 1..3").net().places());
    }

    @Test
    void anEmptyTextIsAnEmptyNet() {
        assertEquals(List.of(), model("// nothing yet").net().places());
    }

    @Test
    void declarationsComeInAnyOrder() {
        assertEquals(model("net N const A = 1, B = A + 1 place p[B] transition t: p[A] -> property x: never enabled t"),
                model("property x: never enabled t transition t: p[A] -> place p[B] const B = A + 1, A = 1 net N"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            1 + 2 * 3; 7
            (1 + 2) * 3; 9
            10 - 3 - 2; 5
            100 / 10 / 5; 2
            7 / 2 * 2; 6
            2 * 7 % 4; 2
            -1 % 5; 4
            -7 / 2; -4
            7 % -2; 1
            -7 % -2; 1
            -7 / -2; 4
            - -3; 3
            007; 7
            9223372036854775807; 9223372036854775807
            if 1 < 2 and not 2 < 1 then 10 else 1 / 0; 10
            if 1 == 2 or 1 != 1 then 1 else if 2 >= 2 then 2 else 3; 2
            1 + if 1 > 2 then 10 else 20 + 5; 26
            2 * if 1 <= 2 then 10 else 20 + 5; 20
            if 1 == 1 or 1 == 2 and 1 == 2 then 1 else 0; 1
            sum(i in 1..4 where i != 2: i * i); 26
            if exists(i in 1..3: i == 3) and not forall(i in 1..3: i < 3) then 1 else 0; 1
            """)
    void constantsFollowTheUsualRulesOfArithmetic(String expression, long value) {
        assertEquals(Map.of("K", value), Pn.compile("const K = " + expression).constants());
    }

    @Test
    void anOverrideReachesAllThatDependsOnIt() {
        Compilation compilation = Pn.compile("const N = 2, M = N + 1 place p[M]", Map.of("N", 4L, "other", 1L));
        assertEquals(Map.of("N", 4L, "M", 5L), compilation.constants());
        assertEquals(5, compilation.model().orElseThrow().net().places().size());
    }

    @Test
    void familiesAreExpandedInTheOrderOfTheirIndices() {
        Model model = model("""
                place a[2], b[-1..0], none[0], c[i in 0..1, j in i..1] = 10 * i + j
                transition pass[i in 0..1, j in 0..1 where i != j]: a[i] -> a[j]
                property p[i in 0..1]: never a[i] >= 1
                """);
        assertEquals(List.of("a[0]", "a[1]", "b[-1]", "b[0]", "c[0, 0]", "c[0, 1]", "c[1, 1]"), placeNames(model));
        assertEquals(11, model.net().places().get(6).least());
        assertEquals(List.of("pass[0, 1]", "pass[1, 0]"), transitionNames(model));
        assertEquals(Tokens.of(1, 1), model.net().transitions().get(0).produce());
        assertEquals(Property.never("p[1]", Condition.atLeast(1, 1)), model.properties().get(1));
    }

    @Test
    void channelsAndMessagesHaveFamiliesToo() {
        Model model = model("channel q[2] carries stop, m[2] transition t: -> send q[1] m[1], stop receive q[0] m[0]");
        assertEquals(new Channel("q[1]", List.of("stop", "m[0]", "m[1]")), model.net().channels().get(1));
        assertEquals(Transition.named("t").send(1, 2).send(1, 0).receive(0, 1).build(),
                model.net().transitions().get(0));
    }

    @Test
    void weightsMultiplyOutAndRepeatedPlacesAddUp() {
        assertEquals(Transition.named("t").consume(0, 4).consume(1, 2).produce(4, 1).produce(5, 2).build(),
                transition("a + 2 * (a + b) + a * 1 + 0 * c -> sum(i in 0..2: i * f[i])"));
    }

    @Test
    void eitherSideMayBeEmpty() {
        assertEquals(Transition.named("t").build(), transition("->"));
        assertEquals(Transition.named("t").consume(0, 1).atLeast(1, 1).build(), transition("a -> when b >= 1"));
    }

    @Test
    void guardsBecomeFloorsAndCeilings() {
        assertEquals(Transition.named("t").atLeast(0, 3).atLeast(1, 2).atMost(1, 2).atMost(2, 3).atMost(3, 0)
                .atLeast(4, 2).atMost(5, 1).build(),
                transition("-> when a > 2 and a >= 1 and b == 2 and c < 4 and f[0] <= 0 when 3 <= 2 * f[1] "
                        + "and 2 * f[2] <= 3"));
        assertEquals(transition("-> when f[0] == 0 and f[2] == 0"),
                transition("-> when forall(i in 0..2 where i != 1: f[i] == 0)"));
        assertEquals(transition("-> when a == 0 and b == 0"), transition("-> when a + b == 0"));
    }

    @Test
    void transfersMayChooseCopyAndDiscard() {
        assertEquals(Transition.named("t").transfer(Transfer.to(0, 1, 2))
                .transfer(new Transfer(1, List.of(Tokens.ofDense(0, 1, 2), Tokens.NONE)))
                .transfer(Transfer.reset(2)).withdraw(1, 2).build(),
                transition("-> transfer a -> b | c, b -> b + 2 * c | 0 reset c withdraw 2 * b"));
        assertEquals(transition("-> reset f[0], f[1], f[2]"), transition("-> reset f"));
    }

    @Test
    void andBindsMoreTightlyThanOr() {
        Condition both = new Condition.All(List.of(Condition.atLeast(1, 1), Condition.atLeast(2, 2)));
        assertEquals(new Condition.Any(List.of(Condition.atLeast(0, 1), both)),
                target("never a > 0 or b >= 1 and c > 1"));
    }

    @Test
    void alwaysAsksAboutTheStatesThatBreakIt() {
        assertEquals(target("never a >= 1 and (b >= 3 or 2 * c >= 2)"),
                target("always a == 0 or b <= 2 and 2 * c < 2"));
        assertEquals(target("never exists(i in 0..2: f[i] >= 2)"), target("always forall(i in 0..2: f[i] <= 1)"));
    }

    @Test
    void enabledMeansTheGuardTheLeftSideAndTheMessage() {
        assertEquals(target("possible a >= 2 and c >= 1 and q contains n"), target("possible enabled t"));
        assertEquals(new Condition.Contains(new Word(0, List.of(1, 0, 1))), target("never q contains n, m, n"));
    }

    @Test
    void aComparisonOfIndicesShieldsWhatFollowsIt() {
        assertEquals(target("never f[0] >= 1 or f[1] >= 1"),
                target("never exists(i in 0..2: i > 0 and f[i - 1] >= 1)"));
    }

    @Test
    void aPlaceMayShareItsNameWithAnIndexWhereThePositionDecides() {
        Model model = model("place i, x[2] transition t[i in 0..1]: i -> x[i]");
        assertEquals(Transition.named("t[1]").consume(0, 1).produce(2, 1).build(), model.net().transitions().get(1));
    }
}
