package net.iic.engine.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import net.iic.engine.model.Claim;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Formula.Relation;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Specification;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.model.Transition;

/** A {@code .spec} file that we write has the net's behaviour as IIC reads it, and as mist does. */
class MistExportTest {
    private static final int PLACES = 4;
    private static final int DEPTH = 3;

    private final Random random = new Random(4);

    @Test
    void resetsAndTransfersReachTheSameMarkings() throws Exception {
        for (int round = 0; round < 100; round++) {
            Net net = randomNet();
            String text = Inputs.write(new Specification(net, List.of()), FileFormat.SPEC);
            Net written = Inputs.open("m.spec", text, ReadOptions.defaults().withTargetRequired(false)).net();
            Set<Tokens> expected = reached(net, Successors::of);
            assertEquals(expected, reached(written, Successors::of), text);
            String[] rules = text.replaceAll("#.*", "").split("rules|init")[1].split(";");
            assertEquals(expected, reached(written, (any, rule, marking) -> asMist(rules[rule], any, marking)), text);
        }
    }

    private Net randomNet() {
        List<Place> places = new ArrayList<>();
        List<Transition> transitions = new ArrayList<>();
        for (int index = 0; index < PLACES; index++) {
            places.add(Place.exactly("p" + index, random.nextInt(3)));
            Transition.Builder transition = Transition.named("t" + index).consume(random.nextInt(PLACES), 1)
                    .produce(random.nextInt(PLACES), random.nextInt(3));
            for (int place = 0; place < PLACES; place++) {
                if (random.nextInt(4) == 0) {
                    transition.transfer(random.nextInt(3) == 0 ? Transfer.reset(place)
                            : Transfer.to(place, random.nextInt(PLACES)));
                }
            }
            transitions.add(transition.build());
        }
        return new Net(places, transitions);
    }

    /** Returns the markings of the net's own places after a few steps. The stages of a step count as one. */
    private static Set<Tokens> reached(Net net, Semantics semantics) {
        OptionalInt lock = net.placeIndex("between_steps");
        Set<Tokens> result = new HashSet<>();
        Deque<Map.Entry<Tokens, Integer>> open = new ArrayDeque<>(List.of(Map.entry(net.leastInitial(), 0)));
        while (!open.isEmpty()) {
            Tokens marking = open.peek().getKey();
            int steps = open.pop().getValue();
            if (lock.isEmpty() || marking.get(lock.getAsInt()) > 0) {
                result.add(Tokens.ofDense(IntStream.range(0, PLACES).mapToLong(marking::get).toArray()));
                steps++;
            }
            for (int rule = 0; rule < net.transitions().size() && steps <= DEPTH; rule++) {
                for (Tokens next : semantics.successors(net, rule, marking)) {
                    open.push(Map.entry(next, steps));
                }
            }
        }
        return result;
    }

    /** Tests the guards, adds the constants, and then empties each summand into its variable, last update first. */
    private static Set<Tokens> asMist(String rule, Net net, Tokens marking) {
        String[] sides = rule.split("->", -1);
        long[] values = IntStream.range(0, net.places().size()).mapToLong(marking::get).toArray();
        for (String guard : sides[0].split(",")) {
            if (values[index(net, guard.split(">=")[0])] < Long.parseLong(guard.split(">=")[1].strip())) {
                return Set.of();
            }
        }
        List<String> updates = sides[1].isBlank() ? List.of() : List.of(sides[1].split(","));
        Deque<int[]> moves = new ArrayDeque<>();
        for (String update : updates) {
            int variable = index(net, update.split("'")[0]);
            for (String term : update.split("=")[1].replace(" - ", "+-").split("\\+")) {
                if (term.strip().matches("-?\\d+")) {
                    values[variable] += Long.parseLong(term.strip());
                } else if (index(net, term) != variable) {
                    moves.push(new int[] {index(net, term), variable});
                }
            }
        }
        if (Arrays.stream(values).anyMatch(value -> value < 0)) {
            return Set.of();
        }
        for (int[] move : moves) {
            values[move[1]] += values[move[0]];
            values[move[0]] = 0;
        }
        return Set.of(Tokens.ofDense(values));
    }

    private static int index(Net net, String name) {
        return net.placeIndex(name.strip()).orElseThrow();
    }

    @Test
    void theTargetWaitsForTheLastStage() throws Exception {
        Net net = new Net(List.of(Place.exactly("a", 1), Place.exactly("b", 0)),
                List.of(Transition.named("t1").transfer(Transfer.to(0, 1)).produce(0, 1).build()));
        String text = Inputs.write(new Specification(net,
                List.of(Claim.never("target", Formula.compare(0, Relation.EQUAL, 0)))), FileFormat.SPEC);
        assertTrue(text.endsWith("target\n    a = 0, between_steps >= 1\n"), text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            a >= 1 -> b' = b + a;     | mist moves tokens where these transitions copy them
            a >= 40000 -> b' = b + 1; | mist keeps some numbers in 16 bits
            a = 0 -> b' = b + 1;      | mist, which is made for coverability
            """)
    void whereNoFormWorksAWarningNamesMist(String rule, String words) throws Exception {
        NetFile file = Inputs.open("m.spec", "vars a b rules " + rule + " init a = 1, b = 0 target b >= 1");
        List<String> losses = ModelWriter.prepare(file.specification(), FileFormat.SPEC).losses();
        assertEquals(1, losses.size(), losses::toString);
        assertTrue(losses.get(0).contains(words), losses::toString);
    }

    @Test
    void anExactTargetIsReadAndWritten() throws Exception {
        Specification first = Inputs.open("m.spec", "vars a b rules init a = 1 target a = 0, b in [1, 2] b >= 5")
                .specification();
        assertEquals(List.of(Claim.never("target", new Formula.Any(List.of(
                new Formula.All(List.of(Formula.compare(0, Relation.EQUAL, 0), Formula.compare(1, Relation.AT_LEAST, 1),
                        Formula.compare(1, Relation.AT_MOST, 2))),
                Formula.compare(1, Relation.AT_LEAST, 5))))), first.claims());
        assertEquals(first, Inputs.open("m.spec", Inputs.write(first, FileFormat.SPEC)).specification());
    }

    private interface Semantics {
        Set<Tokens> successors(Net net, int rule, Tokens marking);
    }
}
