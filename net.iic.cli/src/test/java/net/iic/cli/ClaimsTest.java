package net.iic.cli;

import static net.iic.cli.Run.iic;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The claims beyond coverability, through {@code check}, {@code analyze} and {@code certify}. */
class ClaimsTest {
    private static final Map<String, String> NETS = Map.of(
            "ring", "place a = 2, b\ntransition go: a -> b\ntransition back: b -> a",
            "pump", "place a = 1, heap, idle\ntransition pump: a -> a + heap\ntransition dead: idle -> a",
            "open", "place a = any, b\ntransition go: 3 * a -> b",
            "flow", "place in = 1, mid, out\ntransition open: in -> mid\ntransition close: mid -> out",
            "leak", "place in = 1, mid, out\ntransition open: in -> mid + out\ntransition close: mid -> out",
            "post", "place a = 1, b\nchannel wire carries m\ntransition ask: a -> b send wire m\n"
                    + "transition reply: b -> a receive wire m");

    @TempDir
    private Path folder;

    private Path net(String name) throws IOException {
        return Models.write(folder, name + ".pn", NETS.get(name));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ring | always a + b == 2      | holds    | "result": "holds"
            ring | never deadlock         | holds    | "result": "holds"
            flow | never deadlock         | violated | "trace": {
            post | never deadlock         | violated | "lostAtEnd": [{"channel": "wire"
            ring | bounded a + 2 * b      | holds    | "bound": 4
            ring | bounded                | holds    | "placeBounds": {"a": {"bound": 2}
            pump | bounded                | violated | "places": ["heap"]
            pump | bounded heap           | violated | "loop": [{"transition": "pump"}]
            ring | safe                   | violated | "trace": {
            flow | safe                   | holds    | "result": "holds"
            open | quasilive              | holds    | "witnesses": [
            pump | quasilive              | violated | "transitions": ["dead"]
            ring | always possible a == 2 | holds    | "proof": {
            flow | always possible in > 0 | violated | "cause": "
            ring | live                   | holds    | "proof": {
            flow | live                   | violated | "transitions": ["
            flow | sound                  | holds    | "proof": {
            leak | sound                  | violated | "cause": "tokens-left"
            """)
    void eachVerdictHasEvidenceThatACertificateKeeps(String name, String claim, String verdict, String part)
            throws IOException {
        Path net = net(name);
        Path certificate = folder.resolve("certificate.json");
        int status = verdict.equals("holds") ? 0 : 1;
        iic("check", net, "--property", claim, "--json", "--certificate", certificate).exits(status).prints(part);
        iic("check", net, "--property", claim).exits(status).prints(claim + ": " + verdict);
        iic("certify", net, certificate).exits(0).prints("accepted: " + verdict);

        String opposite = "\"result\": \"" + (status == 0 ? "violated" : "holds");
        Files.writeString(certificate, Files.readString(certificate).replace("\"result\": \"" + verdict, opposite));
        iic("certify", net, certificate).exits(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"bound\": 3", "\"bound\": 5", "\"atMost\": 3", "\"bound\": 4, \"atMost\": 3"})
    void aSpoiledBoundIsRejected(String spoiled) throws IOException {
        Path certificate = folder.resolve("certificate.json");
        iic("check", net("ring"), "--property", "bounded a + 2 * b", "--certificate", certificate).exits(0);
        String text = Files.readString(certificate);
        assertTrue(text.contains("\"version\": 2"));
        Files.writeString(certificate, text.replaceFirst("\"bound\": 4", spoiled));
        iic("certify", net("ring"), certificate).exits(1);
    }

    @Test
    void soundNeedsAWorkflowNetAndMayAssumeItsToken() throws IOException {
        iic("check", net("pump"), "--property", "sound").exits(2).complains("workflow net");
        Path empty = Models.write(folder, "empty.pn", NETS.get("flow").replace(" = 1", ""));
        iic("check", empty, "--property", "sound", "--json").exits(0).complains("note: The net has no tokens")
                .prints("\"warnings\": [");
        assertEquals("holds", iic("analyze", empty, "--json").complains("one is assumed").each("result").get(5));
    }

    @Test
    void aPropertyFileRunsWhatItCanAndRefusesTheRestById() throws IOException {
        Path lamp = Models.write(folder, "lamp.pnml", Models.LAMP);
        Path questions = Models.write(folder, "lamp.xml", Models.LAMP_QUESTIONS);
        Path certificate = folder.resolve("certificate.json");
        Run run = iic("check", lamp, "--properties", questions, "--json").exits(2).complains("'temporal'");
        assertEquals(List.of("lit", "most", "lively"), run.each("property"));
        assertEquals(List.of("holds", "holds", "violated"), run.each("result"));
        iic("check", lamp, "--properties", questions, "--only", "most", "--certificate", certificate).exits(0)
                .prints("most: holds (bound 2");
        iic("certify", lamp, certificate).exits(0).prints("most: evidence accepted");
        iic("check", lamp, "--properties", questions, "--only", "none").exits(2).complains("no property named none");
        iic("check", lamp, "--properties", lamp).exits(2).complains("lamp.pnml:1:");
    }

    @Test
    void analyzeAnswersTheStandardClaimsAndEndsWellWhateverTheyAre() throws IOException {
        Run run = iic("analyze", "--json", net("leak")).exits(0);
        assertEquals(List.of("never deadlock", "bounded", "safe", "quasilive", "live", "sound"), run.each("property"));
        assertEquals(List.of("violated", "holds", "violated", "holds", "violated", "violated"), run.each("result"));
        iic("analyze", folder.resolve("missing.pn"), net("ring")).exits(2).prints("live: holds");
    }

    @Test
    void analyzeShowsADeadlockOnce() throws IOException {
        String text = iic("analyze", net("flow")).exits(0).prints("The deadlock above shows it").out();
        assertEquals(1, text.lines().filter(line -> line.contains("close waits for")).count(), text);
    }

    @Test
    void analyzeGivesEachPlacesBoundEvenInAnUnboundedNet() throws IOException {
        iic("analyze", net("pump")).exits(0).prints("""
                    0          idle
                    1          a
                    unbounded  heap
                """);
        iic("analyze", net("pump"), "--json").exits(0)
                .prints("\"places\": [\"heap\"], \"placeBounds\": {\"a\": {\"bound\": 1}, \"idle\": {\"bound\": 0}}");
    }
}
