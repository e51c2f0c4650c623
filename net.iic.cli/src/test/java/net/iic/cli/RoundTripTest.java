package net.iic.cli;

import static net.iic.cli.Run.iic;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

import net.iic.cli.Suites.Row;
import net.iic.dsl.Pn;
import net.iic.engine.format.InputException;
import net.iic.engine.format.ModelReader;
import net.iic.engine.model.Model;
import net.iic.engine.model.Net;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.model.Transition;

/**
 * Converting to {@code .pn}, and from there to {@code .spec} and PNML, keeps the net and the verdict. It takes a sample
 * of each suite; {@code -Diic.instances=REGEX} takes all whose names match, and more random nets.
 */
class RoundTripTest {
    private static final String INSTANCES = System.getProperty("iic.instances");
    private static final boolean WHOLE = INSTANCES != null;
    private static final int SAMPLE = 5;
    private static final int SMALL_BYTES = 10_000;

    @TempDir
    private Path folder;

    @TestFactory
    Stream<DynamicTest> publishedNets() throws IOException {
        List<Row> chosen = new ArrayList<>();
        for (String suite : List.of("classic", "threads", "extended")) {
            List<Row> rows = Suites.rows(suite).stream().filter(row -> WHOLE ? row.name().matches(INSTANCES)
                    : row.file().toFile().length() < SMALL_BYTES && !row.name().endsWith(".xz")).toList();
            int stride = WHOLE ? 1 : rows.size() / SAMPLE;
            IntStream.range(0, rows.size() / stride).forEach(index -> chosen.add(rows.get(index * stride)));
        }
        return chosen.stream().map(row -> dynamicTest(row.name(), () -> assertKept(row.file())));
    }

    @TestFactory
    Stream<DynamicTest> randomNets() {
        return IntStream.range(0, WHOLE ? 300 : 25).mapToObj(seed -> dynamicTest("seed " + seed,
                () -> assertKept(Models.write(folder, "random.spec", randomSpec(new Random(seed))))));
    }

    private static String randomSpec(Random random) {
        StringBuilder text = new StringBuilder("vars a b c place rules\n");
        List<String> names = new ArrayList<>(List.of("a", "b", "c", "place"));
        List<String> effects = List.of("%3$s' = %3$s + 1", "%3$s' = %3$s - 1", "%3$s' = 0",
                "%2$s' = %2$s + 2", "%3$s' = %3$s + %4$s - 1, %4$s' = 0", "%3$s' = %3$s + %4$s");
        int kinds = 1 + random.nextInt(effects.size());
        for (int rule = 0; rule < 4; rule++) {
            Collections.shuffle(names, random);
            String effect = effects.get(random.nextInt(kinds));
            text.append(("%1$s >= " + (1 + random.nextInt(2)) + (random.nextInt(9) == 0 ? ", %4$s = 0" : "")
                    + " -> %1$s' = %1$s - 1, " + effect + ";\n").formatted(names.toArray()));
        }
        return text + "init a " + (random.nextBoolean() ? ">= 1" : "in [1, 3]") + ", b = 1, c = 0, place = 0\n"
                + "target c >= " + (1 + random.nextInt(3)) + ", b >= 1 place >= 3";
    }

    private void assertKept(Path original) throws Exception {
        Model model = ModelReader.read(original).model();
        Path pn = folder.resolve("copy.pn");
        iic("convert", "--force", original, pn).exits(0);
        String text = Files.readString(pn);
        assertEquals(text, Pn.format(text), "the .pn file is not formatted");
        assertSameBehaviour(model.net(), Pn.compile(text).model().orElseThrow().net());
        String verdict = verdict(original);
        assertEquals(verdict, verdict(pn));

        List<Transfer> transfers = model.net().transitions().stream().flatMap(each -> each.transfers().stream())
                .toList();
        Path spec = folder.resolve("copy.spec");
        if (converts(pn, spec, transfers.stream().allMatch(transfer -> transfer.choices().size() == 1), model.net())) {
            assertEquals(verdict, verdict(spec));
        }
        converts(pn, folder.resolve("copy.pnml"), !model.net().features().contains(Net.Feature.TRANSFERS), model.net());
    }

    private static boolean converts(Path from, Path to, boolean fits, Net net) throws InputException {
        Run run = iic("convert", "--force", from, to).exits(fits ? 0 : 2);
        if (!fits) {
            run.complains("cannot hold");
        } else if (ModelReader.read(to).model().net().places().size() == net.places().size()) {
            assertSameBehaviour(net, ModelReader.read(to).model().net());
        } else {
            // The writer has added variables where mist would misread a rule, so only the verdicts can be compared.
            run.complains("mist");
        }
        return fits;
    }

    private static String verdict(Path file) {
        Run run = iic("check", "--json", "--engine", "ic3", file);
        assertTrue(List.of(0, 1, 3).contains(run.status()), run::toString);
        return run.each("result").get(0);
    }

    private static void assertSameBehaviour(Net expected, Net actual) {
        assertEquals(expected.places(), actual.places());
        assertEquals(expected.transitions().size(), actual.transitions().size());
        for (int index = 0; index < expected.transitions().size(); index++) {
            assertEquals(behaviour(expected.transitions().get(index)), behaviour(actual.transitions().get(index)));
        }
    }

    /** A token that is tested, or taken and put back, makes no difference: count it as taken and then transferred. */
    private static List<Object> behaviour(Transition transition) {
        Tokens tested = transition.guard().minus(transition.consume());
        Tokens.Builder output = Tokens.builder();
        for (int entry = 0; entry < tested.size(); entry++) {
            int place = tested.place(entry);
            Tokens image = transition.transfers().stream().filter(transfer -> transfer.source() == place)
                    .map(transfer -> transfer.choices().get(0)).findFirst().orElse(Tokens.of(place, 1));
            for (int target = 0; target < image.size(); target++) {
                output.add(image.place(target), image.count(target) * tested.count(entry));
            }
        }
        return List.of(transition.guard(), transition.atMost(), Set.copyOf(transition.transfers()),
                transition.withdraw(), transition.produce().plus(output.build()));
    }
}
