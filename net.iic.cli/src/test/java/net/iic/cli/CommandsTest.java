package net.iic.cli;

import static net.iic.cli.Run.iic;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

import net.iic.cli.internal.args.Command;

class CommandsTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            verify m.pn                 | 'verify' is no command
            check                       | expected 'iic check FILE...'
            convert m.pn                | expected 'iic convert IN OUT'
            check m.pn --force          | has no option --force
            check m.pn --timeout        | needs a value
            check m.pn --timeout 0,5    | a number of seconds
            check m.pn --timeout -1     | a number of seconds
            check m.pn --engine fast    | auto, ic3, paper, backward
            check m.pn --json=yes       | takes no value
            check m.pn --const N        | NAME=VALUE
            check m.pn --const N=x      | a whole number
            check m.pn --threads 0      | 1 or more
            check -- --json             | --json: there is no such file
            check a.pn b.pn --certificate c.json | for one model
            completion csh              | bash, zsh, fish
            ide                         | checkout
            """)
    void aWrongCommandLineIsExplained(String words, String complaint) {
        assertEquals("", iic((Object[]) words.split(" ")).exits(2).complains(complaint).out());
    }

    @ParameterizedTest
    @EnumSource
    void eachCommandHasHelpWithExamples(Command command) {
        String word = command.name().toLowerCase(Locale.ROOT);
        iic("--help").exits(0).prints("\n  " + word + " ");
        iic("help", word).exits(0).prints("Usage: iic " + word).prints("Examples:");
    }

    @ParameterizedTest
    @EnabledOnOs({OS.LINUX, OS.MAC})
    @CsvSource(delimiter = '|', textBlock = """
            iic ce                | certify
            iic check --ti        | --timeout
            iic convert a --fo    | --force
            iic check --engine ba | backward
            """)
    void bashCompletes(String typed, String offered) throws Exception {
        Path script = Models.write(folder, "complete.bash", iic("completion", "bash").out() + "COMP_WORDS=(" + typed
                + "); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _iic; echo \"${COMPREPLY[@]}\"");
        Process bash = new ProcessBuilder("bash", script.toString()).redirectErrorStream(true).start();
        assertEquals(List.of(offered), bash.inputReader().lines().toList());
    }

    @Test
    void infoGivesSizeAndClass() throws IOException {
        Path door = Models.write(folder, "door.pn", Models.DOOR + "transition bell: -> reset inside");
        iic("info", door).exits(0).prints("Petri net with resets").prints("1, and any number more on 'outside'");
        iic("info", "--json", door, "--const", "KEYS=7").exits(0)
                .prints("{\"places\": 3, \"transitions\": 3, \"tokens\": 7,");
    }

    @Test
    void convertOverwritesOnlyWithForceAndSaysWhatIsLost() throws IOException {
        Path door = Models.write(folder, "door.pn", Models.DOOR);
        Path spec = Models.write(folder, "door.spec", "mine");
        iic("convert", door, spec).exits(2).complains("--force");
        assertEquals("mine", Files.readString(spec));
        iic("convert", door, spec, "--force").exits(0).complains("left out: 'open'");
        iic("check", spec).exits(0);
        iic("convert", door, door, "--force").exits(2).complains("also an input");
        iic("convert", door, folder.resolve("door.tts")).exits(2).complains("cannot write this format");
        iic("convert", door, folder.resolve("nowhere/door.pnml")).exits(2).complains("folder does not exist");
    }

    @Test
    void aRefusedConversionWritesNothing() throws IOException {
        Path model = Models.write(folder, "m.pn", "channel wire carries m\ntransition t: -> send wire m");
        iic("convert", model, folder.resolve("m.pnml")).exits(2).complains("cannot hold channels");
        assertEquals(List.of("m.pn"), List.of(folder.toFile().list()));
    }

    @Test
    void convertKeepsLabelsAndMakesClashingOnesUnique() throws IOException {
        Path net = Models.write(folder, "m.pnml",
                "<net><place id='a' name='in tray' marking='1'/><place id='b' name='in tray'/></net>");
        Path model = folder.resolve("m.pn");
        iic("convert", net, model).exits(0);
        assertTrue(Files.readString(model).contains("\"in tray\" = 1"));
        iic("info", "--json", model).exits(0).prints("\"places\": 2");
    }

    @Test
    void convertDrawsADiagram() throws IOException {
        Path picture = folder.resolve("door.SVG");
        iic("convert", Models.write(folder, "door.pn", Models.DOOR), picture).exits(0);
        assertTrue(Files.readString(picture).matches("(?s).*<svg.*>enter<.*"));
    }

    @Test
    void formatRewritesOnlyWhenAskedTo() throws IOException {
        String messy = "place   a=1 // keep me\n";
        Path model = Models.write(folder, "m.pn", messy);
        iic("format", "--check", folder).exits(1).prints("m.pn");
        String tidy = iic("format", "--stdout", model).exits(0).prints("place a = 1").prints("// keep me").out();
        assertEquals(messy, Files.readString(model));
        iic("format", model).exits(0);
        assertEquals(tidy, Files.readString(model));
        assertFalse(iic("format", "--check", model).exits(0).out().contains("m.pn"));
        iic("format", Models.write(folder, "m.spec", Models.SAFE)).exits(2);
        iic("format", Models.write(folder, "m.pn", "place  = 1")).exits(2).complains("m.pn:1:");
        assertEquals("place  = 1", Files.readString(model));
    }
}
