package net.iic.engine.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

import net.iic.engine.format.Drawing.Point;
import net.iic.engine.model.Channel;
import net.iic.engine.model.Condition;
import net.iic.engine.model.Model;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Property;
import net.iic.engine.model.Simulator;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.model.Transition;

class ModelWriterTest {
    private static final int ROUNDS = Integer.getInteger("iic.rounds", 150);
    private static final int PLACES = 4;
    private static final List<Place> TWO = List.of(Place.atLeast("a", 1), Place.exactly("b", 0));

    private final Random random = new Random(2);

    private static Model again(Model model, Format format) throws Exception {
        Reading reading = Inputs.read("m" + format.extension(), Inputs.write(model, format),
                ReadOptions.defaults().withTargetRequired(false));
        assertEquals(List.of(), reading.warnings());
        return reading.model();
    }

    @ParameterizedTest
    @EnumSource(names = {"SPEC", "PNML"})
    void randomNetsKeepTheirBehaviour(Format format) throws Exception {
        for (int round = 0; round < ROUNDS; round++) {
            Net net = randomNet(format == Format.SPEC);
            Condition target = new Condition.Any(List.of(new Condition.AtLeast(tokens(3).with(0, 2), random.nextInt(9)),
                    new Condition.All(List.of(new Condition.AtLeast(tokens(2), 3), Condition.covers(tokens(2))))));
            Model again = again(new Model(net, List.of(Property.never("p", target))), format);
            assertEquals(net.places(), again.net().places());
            for (int trial = 0; trial < 60; trial++) {
                Tokens marking = tokens(8);
                int transition = trial % net.transitions().size();
                assertEquals(Successors.of(net, transition, marking), Successors.of(again.net(), transition, marking),
                        net::toString);
                for (Property property : again.properties()) {
                    Simulator state = new Simulator(net, marking);
                    assertEquals(state.satisfies(target), state.satisfies(property.target()), target::toString);
                }
            }
            assertEquals(format == Format.SPEC ? 1 : 0, again.properties().size());
        }
    }

    /** Resets and plain transfers take other forms in {@code .spec}, which {@link MistExportTest} follows. */
    private Net randomNet(boolean copies) {
        List<Place> places = new ArrayList<>();
        List<Transition> transitions = new ArrayList<>();
        for (int index = 0; index < PLACES; index++) {
            long least = random.nextInt(3);
            places.add(new Place("p" + index, "p" + index, least,
                    random.nextInt(4) == 0 ? Place.ANY : least + random.nextInt(2)));
            Transition.Builder transition = Transition.named("t" + index).atLeast(tokens(2));
            for (int place = 0; place < PLACES; place++) {
                transition.consume(place, random.nextInt(7) / 5).produce(place, random.nextInt(7) / 3);
                if (random.nextInt(8) == 0) {
                    transition.atMost(place, random.nextInt(3));
                }
                if (random.nextInt(4) == 0) {
                    transition.transfer(new Transfer(place, List.of(copies ? tokens(2).with(0, 2) : Tokens.NONE)));
                }
            }
            transitions.add(transition.build());
        }
        return new Net(places, transitions);
    }

    private Tokens tokens(int most) {
        Tokens.Builder tokens = Tokens.builder();
        random.ints(random.nextInt(most + 1), 0, PLACES).forEach(place -> tokens.add(place, 1));
        return tokens.build();
    }

    @Test
    void hostileNamesStayText() throws Exception {
        List<String> names = List.of("\"q\" 'r'", "</text><place id=\"x\"/>&amp;]]>", "=1+1", "a\nrules\r# b", "init",
                "fork[0]", "fork_0", "0", "日本", "arc-1", "page", "𝔸");
        Net net = new Net("<n>\nvars", names.stream().map(name -> Place.exactly(name, 1)).toList(), List.of(),
                names.stream().map(name -> Transition.named(name).consume(0, 1).build()).toList());
        Net viaPnml = again(new Model(net, List.of()), Format.PNML).net();
        assertEquals(net.name(), viaPnml.name());
        assertEquals(names, viaPnml.places().stream().map(Place::label).toList());
        assertEquals(names, viaPnml.transitions().stream().map(Transition::label).toList());
        Net viaSpec = again(new Model(net, List.of()), Format.SPEC).net();
        assertEquals(net.leastInitial(), viaSpec.leastInitial());
        assertEquals(names.size(), viaSpec.transitions().size());
        assertEquals("fork_0", viaSpec.places().get(names.indexOf("fork_0")).name());
    }

    @Test
    void whatIsLostIsSaid() throws Exception {
        Model model = new Model(new Net(List.of(Place.atLeast("bell\7", 0)), List.of()), List.of(
                new Property("can", Property.Kind.POSSIBLE, Condition.atLeast(0, 1)),
                Property.never("safe", Condition.atLeast(0, 2))));
        assertMentions(ModelWriter.of(model, Format.SPEC).losses(), "renamed: 'bell", "here 'safe'", "left out: 'can'");
        assertMentions(ModelWriter.of(model, Format.PNML).losses(), "'can', 'safe'", "open places", "control");
        assertEquals(1, again(model, Format.PNML).net().places().size());
    }

    @Test
    void specialArcsAreSpelledForEachReaderInANetOfAnotherType() throws Exception {
        Model model = new Model(new Net(TWO, List.of(Transition.named("t").atMost(1, 2).build())), List.of());
        assertMentions(List.of(Inputs.write(model, Format.PNML)), "type=\"urn:", "type=\"inhibitor\"",
                "<type value=\"inhibitor\"/>", "<arctype><text>inhibitor</text></arctype>");
        assertMentions(ModelWriter.of(model, Format.PNML).losses(), "for plain ones: 't'", "pm4py ignores the weight");
    }

    @Test
    void pnmlKeepsTheCoordinates() throws Exception {
        NetFile drawn = Inputs.open("m.ndr", Inputs.sample("kitchen.ndr"));
        StringWriter text = new StringWriter();
        ModelWriter.prepare(drawn.specification(), drawn.drawing(), FileFormat.PNML).writeTo(text);
        assertEquals(Optional.of(new Point(340, 50)), Inputs.open("m.pnml", text.toString()).drawing().transition(1));
    }

    @Test
    void aTargetOfTooManyMarkingsIsLeftOut() throws ExportException {
        Property huge = Property.never("huge", new Condition.AtLeast(Tokens.ofDense(1, 1), 1L << 40));
        assertMentions(ModelWriter.of(new Model(new Net(TWO, List.of()), List.of(huge)), Format.SPEC).losses(),
                "'huge' is left out", "target section is empty");
    }

    @ParameterizedTest
    @EnumSource(names = {"SPEC", "PNML"})
    void whatWouldChangeTheBehaviourIsRefusedByName(Format format) {
        Net choice = new Net(TWO, List.of(Transition.named("scatter").transfer(Transfer.to(0, 0, 1)).build()));
        Net channel = new Net("", TWO, List.of(new Channel("wire", List.of("m"))), List.of());
        assertMentions(List.of(refusal(choice, format), refusal(channel, format)), "'scatter'", "'wire'");
    }

    private static String refusal(Net net, Format format) {
        Model model = new Model(net, List.of());
        return assertThrows(ExportException.class, () -> ModelWriter.of(model, format)).getMessage();
    }

    private static void assertMentions(List<String> sentences, String... words) {
        for (String word : words) {
            assertTrue(sentences.toString().contains(word), word + " in " + sentences);
        }
    }
}
