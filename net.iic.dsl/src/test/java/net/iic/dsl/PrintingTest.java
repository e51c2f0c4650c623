package net.iic.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.iic.engine.evidence.Invariant;
import net.iic.engine.model.Channel;
import net.iic.engine.model.Condition;
import net.iic.engine.model.Model;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Property;
import net.iic.engine.model.Specification;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.model.Transition;
import net.iic.engine.model.Word;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PrintingTest {
    private static final List<String> AWKWARD_NAMES = List.of("a", "place", "send", "any", "12", "two words", "f[0]",
            "say \"hi\"", "back\\", "line\r\nbreak", "\u0000\u2028", "=1+1", "<b>", "/* x", "größe", "\ud800", " lead",
            "a + b or c, d".repeat(12));

    private final Random random = new Random(1);

    @Test
    void aModelIsPrintedAsAPersonWouldWriteIt() {
        String text = """
                net Demo

                place a >= 1
                place b, c
                place d = any
                place e in 1..3

                channel q carries m, n

                transition t: a + 2 * b -> c
                    when a >= 2 and b <= 3 and c == 0
                    transfer a -> a + b | 0
                    reset d
                    withdraw e
                    receive q m
                    send q m, n
                transition u: ->

                property x: never a >= 1 and (b + 2 * c >= 3 or q contains n, m)
                property y: always a == 0 or b <= 1
                """;
        assertEquals(text, Pn.print(Texts.model(text)));
    }

    @Test
    void labelsBecomeNamesAndClashingOnesGetASuffix() {
        Net net = new Net(List.of(new Place("p1", "stock", 0, 0), new Place("p2", "stock", 0, 0),
                new Place("p3", "stock_2", 0, 0), new Place("p4", "", 0, 0)),
                List.of(Transition.named("t1").label("go on").build(), Transition.named("t2").label("go on").build()));
        Model printed = Texts.model(Pn.print(new Model(net, List.of())));
        assertEquals(List.of("stock", "stock_3", "stock_2", "p4"), Texts.placeNames(printed));
        assertEquals(List.of("go on", "go on_2"), Texts.transitionNames(printed));
    }

    @Test
    void longDeclarationsAreBrokenIntoLines() {
        Model model = Texts.model("place p[300] transition t: sum(i in 0..299: p[i]) -> when forall(i in 0..299: "
                + "p[i] >= 2) property x: never exists(i in 0..298: p[i] >= 1 and p[i + 1] >= 1)");
        assertTrue(Pn.print(model).lines().allMatch(line -> line.length() <= 120));
        assertSurvivesPrinting(model);
    }

    @ParameterizedTest
    @MethodSource("net.iic.dsl.Texts#examples")
    void anExampleSurvivesPrinting(Path file) {
        Specification example = Texts.specification(Texts.read(file));
        String text = Pn.print(example, List.of());
        assertEquals(example, Texts.specification(text), text);
        assertEquals(text, Pn.format(text));
    }

    @Test
    void randomModelsWithAwkwardNamesSurvivePrinting() {
        for (int round = 0; round < 200; round++) {
            assertSurvivesPrinting(randomModel());
        }
    }

    @Test
    void anInvariantIsWordedWithItsSumsWrittenOut() {
        String text = "place lock, fork[2], \"fork[7]\" channel q carries m[2] ";
        Compilation compilation = Pn.compile(text);
        Invariant invariant = new Invariant(List.of(Tokens.ofDense(1, 2)),
                List.of(new Invariant.Exclusion(Tokens.ofDense(0, 0, 0, 1, 3), List.of(new Word(0, List.of(1, 0))))),
                List.of(new Invariant.Bound(Tokens.ofDense(1, 0, 0, 0, 2), 4)));
        List<InvariantLine> lines = compilation.describe(invariant);
        assertEquals(List.of("3 * lock + 4 * fork[0] <= 4",
                "never \"fork[7]\" >= 1 and lock + 2 * fork[0] >= 3 and q contains m[1], m[0]"),
                lines.stream().map(InvariantLine::text).toList());
        assertEquals(List.of("\"fork[7]\"", "lock", "fork[0]", "q"),
                lines.get(1).mentions().stream().map(mention -> mention.range().in(lines.get(1).text())).toList());
        assertEquals(new Element(Element.Kind.PLACE, 3), lines.get(1).mentions().get(0).element());

        Net net = compilation.model().orElseThrow().net();
        for (int line = 0; line < lines.size(); line++) {
            assertEquals(Texts.model(text + "property x: " + lines.get(line).claim()).properties().get(0),
                    Pn.parseProperty("x", Pn.describe(invariant, net).get(line).claim(), net, Map.of()).property()
                            .orElseThrow());
        }
    }

    private static void assertSurvivesPrinting(Model model) {
        String text = Pn.print(model);
        assertEquals(model, Texts.model(text), text);
        assertEquals(text, Pn.format(text));
    }

    private Model randomModel() {
        List<Place> places = names(4).stream().map(name -> {
            int least = random.nextInt(3);
            return new Place(name, name, least, random.nextInt(4) == 0 ? Place.ANY : least + random.nextInt(2));
        }).toList();
        List<Channel> channels = names(2).stream().map(name -> new Channel(name, names(2))).toList();
        Net net = new Net(names(1).get(0), places, channels, names(3).stream().map(this::randomTransition).toList());
        List<Property> properties = names(2).stream().map(name -> new Property(name,
                Property.Kind.values()[random.nextInt(3)], randomCondition(random.nextInt(3)))).toList();
        return new Model(net, properties);
    }

    private Transition randomTransition(String name) {
        Transition.Builder transition = Transition.named(name).atLeast(randomTokens());
        for (int place = 0; place < 4; place++) {
            transition.consume(place, random.nextInt(3) / 2).produce(place, random.nextInt(3) / 2 * 7);
            switch (random.nextInt(12)) {
                case 0 -> transition.atMost(place, random.nextInt(3));
                case 1 -> transition.withdraw(place, 2);
                case 2 -> transition.transfer(new Transfer(place, List.of(randomTokens())));
                case 3 -> transition.transfer(new Transfer(place, List.of(randomTokens(), randomTokens())));
                case 4 -> transition.send(random.nextInt(2), random.nextInt(2));
                case 5 -> transition.receive(random.nextInt(2), random.nextInt(2));
                default -> transition.consume(place, 0);
            }
        }
        return transition.build();
    }

    private Condition randomCondition(int depth) {
        if (depth == 0) {
            return random.nextInt(4) == 0 ? new Condition.Contains(new Word(random.nextInt(2), List.of(1, 0)))
                    : new Condition.AtLeast(randomTokens().plus(Tokens.of(random.nextInt(4), 1)), random.nextInt(4));
        }
        List<Condition> parts = List.of(randomCondition(depth - 1), randomCondition(depth - 1));
        return depth % 2 == 0 ? new Condition.All(parts) : new Condition.Any(parts);
    }

    private Tokens randomTokens() {
        return Tokens.ofDense(IntStream.range(0, 4).mapToLong(place -> Math.max(0, random.nextInt(8) - 5)).toArray());
    }

    private List<String> names(int count) {
        List<String> names = new ArrayList<>(AWKWARD_NAMES);
        Collections.shuffle(names, random);
        return names.subList(0, count);
    }
}
