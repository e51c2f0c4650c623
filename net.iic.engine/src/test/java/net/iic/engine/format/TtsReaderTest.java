package net.iic.engine.format;

import static net.iic.engine.format.Inputs.assertRefused;
import static net.iic.engine.format.Inputs.assertWarns;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import net.iic.engine.model.Condition;
import net.iic.engine.model.Place;
import net.iic.engine.model.Tokens;

class TtsReaderTest {
    private static final String SYSTEM = "2 2\n0 0 -> 1 1\n";

    private static Condition target(Reading reading) {
        return reading.model().properties().get(0).target();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            0/0       ; 1 0 0+ 0
            unbounded ; 1 0 0+ 0
            single    ; 1 0 1 0
            1|0,0,1   ; 0 1 2 1
            1|1/0,1   ; 0 1 0+ 1+
            1B1U0     ; 0 1 0+ 1
            """)
    void initialStatesFollowTheNotation(String notation, String expected) throws InputException {
        List<Place> places = Inputs.read("m.tts", SYSTEM + "1|1", ReadOptions.defaults().withInitial(notation))
                .model().net().places();
        assertEquals(expected, String.join(" ",
                places.stream().map(place -> place.least() + (place.isOpen() ? "+" : "")).toList()));
    }

    @Test
    void anOptionBeatsTheFilesBesideWhichBeatTheFileItself(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("m.1.tts"), SYSTEM + "1|1,1\n#init 1|1");
        assertEquals(Condition.covers(Tokens.ofDense(0, 1, 0, 2)), target(ModelReader.read(file)));
        assertEquals(Place.atLeast("l0", 0), ModelReader.read(file).model().net().places().get(2));

        Files.writeString(folder.resolve("m.1.prop"), "0|0\r\n");
        Files.writeString(folder.resolve("m.1.init"), "0|0");
        Reading beside = ModelReader.read(file);
        assertEquals(Condition.covers(Tokens.ofDense(1, 0, 1)), target(beside));
        assertEquals(Place.exactly("l0", 1), beside.model().net().places().get(2));
        assertWarns(3, "this target is ignored", beside);

        Path other = Files.writeString(folder.resolve("other"), "1|");
        for (String option : List.of("1|", other.toString())) {
            assertEquals(Condition.atLeast(1, 1),
                    target(ModelReader.read(file, ReadOptions.defaults().withTarget(option))));
        }
    }

    @Test
    void linesWithTheSameEndsStaySeparateRules() throws InputException {
        String text = "2 3\n0 0 -> 1 1 1 ~> 2\n0 0 -> 1 1\n0 0 ~> 1 1\n0 1 ~> 1 2\n1|1";
        assertEquals(4, Inputs.read("m.tts", text).model().net().transitions().size());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            2 0 -> 0 0        ; no shared state 2
            0 0 -> 0 2        ; no local state 2
            0 0 => 0 1        ; expected '->', '+>' or '~>'
            0 0 -> 0          ; found the end of the line
            0 0 +> 0 1 0 ~> 1 ; only a '->' rule
            0 0 -> 0 0 0 ~> 1 ; cannot move other threads
            0 0 -> 0 1 0 -> 1 ; expected '~>'
            0 0 -> 0 1 x      ; expected the end of the line
            0|2               ; no local state 2
            0|1/1             ; cannot have a part after '/'
            """)
    void mistakesAreLocated(String line, String words) {
        assertRefused(3, words, () -> Inputs.read("m.tts", SYSTEM + line + "\n"));
    }

    @Test
    void aTargetIsNeeded() {
        assertRefused(1, "there is no target", () -> Inputs.read("m.tts", SYSTEM));
        assertRefused(1, "neither a file nor",
                () -> Inputs.read("m.tts", SYSTEM, ReadOptions.defaults().withTarget("1|1,")));
    }
}
