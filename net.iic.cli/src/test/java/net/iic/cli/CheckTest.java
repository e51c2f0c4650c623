package net.iic.cli;

import static net.iic.cli.Run.iic;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

import javax.xml.parsers.DocumentBuilderFactory;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;

class CheckTest {
    private static final String ESCAPE = "\u001B";

    @TempDir
    private Path folder;

    private Path file(String name, String text) throws IOException {
        return Models.write(folder, name, text);
    }

    @Test
    void jsonHasALineWithEvidenceForEachProperty() throws IOException {
        String spelled = file("door.pn", Models.DOOR).getParent() + "//door.pn";
        Run run = iic("check", "--json", spelled).exits(0);
        assertEquals(List.of("alone", "open"), run.each("property"));
        assertEquals(List.of("holds", "holds"), run.each("result"));
        assertEquals(List.of(spelled, spelled), run.each("file"));
        JsonObject proof = run.json().get(0);
        assertTrue(proof.get("seconds").getAsDouble() > 0 && proof.getAsJsonObject("invariant").has("excluded"));
        assertEquals(JsonParser.parseString("{initial: {outside: 1, key: 1}, steps: [{transition: enter}]}"),
                run.json().get(1).get("trace"));
    }

    @Test
    void theGravestOutcomeIsTheStatusAndABadFileStopsNothing() throws IOException {
        Path safe = file("safe.spec", Models.SAFE);
        Path unsafe = file("unsafe.spec", Models.UNSAFE);
        Path deep = file("deep.spec", Models.DEEP);
        Path bad = file("bad.spec", "vars a\nrules b");
        Run unknown = iic("check", "--json", "--engine=backward", "--timeout=0.05", deep).exits(3);
        assertEquals(List.of("timeout"), unknown.each("reason"));
        iic("check", "--engine", "backward", "--timeout", "0.5", unsafe, deep).exits(1);
        Run mixed = iic("check", "--json", bad, folder.resolve("missing.pn"), unsafe, safe).exits(2)
                .complains(bad + ":2:7: 'b' is not declared").complains("missing.pn: there is no such file");
        assertEquals(List.of("violated", "holds"), mixed.each("result"));
    }

    @Test
    void textShowsTheInvariantAndEachStep() throws IOException {
        Path door = file("door.pn", Models.DOOR);
        iic("check", door).exits(0).prints("alone: holds").prints("Invariant, checked:").prints("2 properties: 2 hold");
        iic("check", door, "--only", "open").exits(0).prints("""
                    Example in 1 step, checked:
                         at first  outside = 1, key = 1
                      1  enter     outside = 0, key = 0, inside = 1
                         at last   inside = 1
                """);
    }

    @Test
    void optionsShapeTheQuestion() throws IOException {
        Path door = file("door.pn", Models.DOOR);
        iic("check", door, "--const", "KEYS=2").exits(1);
        iic("check", door, "--const", "KEY=2").exits(2).complains("no constant named KEY");
        iic("check", door, "--only", "shut").exits(2).complains("no property named shut");
        iic("check", door, "--target", "0|1").exits(2).complains("only to .tts");
        Run run = iic("check", door, "--json", "--property", "never inside > KEYS", "--property", "never inside >= 1");
        assertEquals(List.of("holds", "violated"), run.each("result"));
        iic("check", door, "--property", "never inside ==").exits(2).complains("in --property");

        Path threads = file("m.tts", "1 2\n0 0 -> 0 1\n");
        iic("check", threads, "--target", "0|1,1").exits(1);
        iic("check", threads, "--target", "0|1,1", "--initial", "0|0").exits(0);
        iic("check", threads, "--property", "possible l1 >= 3").exits(0);
    }

    @Test
    void pnmlNodesAreAskedForByLabelAndReportedById() throws IOException {
        Path net = file("two.xml", """
                <pnml><net id='a'/><net id='b'><place id='p1'><name><text>in tray</text></name></place>
                <transition id='t1'><name><text>deliver</text></name></transition>
                <arc source='t1' target='p1'/></net></pnml>""");
        iic("check", net).exits(2).complains("several nets");
        iic("check", net, "--net", "b").exits(0).complains("nothing was checked").complains("iic analyze");
        iic("check", net, "--net", "b", "--property", "never \"in tray\" >= 1").exits(1)
                .prints("deliver   in tray = 1");
        iic("check", net, "--net", "b", "--property", "never p1 >= 1", "--json").prints("{\"transition\": \"t1\"}");
    }

    @Test
    void aFolderStandsForItsModelsInOrder() throws IOException {
        List<Path> models = List.of(file("a/z.SPEC", Models.SAFE), file("b.spec", Models.UNSAFE));
        file(".hidden/bad.spec", "?");
        file("pom.xml", "<project/>");
        file("notes.txt", "?");
        assertEquals(models.stream().map(Path::toString).toList(),
                iic("check", "--json", folder).exits(1).each("file"));
        iic("check", Files.createDirectory(folder.resolve("empty"))).exits(2).complains("folder");
    }

    @Test
    void aJunitReportCountsViolationsAsFailuresAndAllElseAsErrors() throws Exception {
        Path report = folder.resolve("report.xml");
        String name = "<a> & \"b\"" + ESCAPE;
        iic("check", "--engine", "backward", "--timeout", "1", "--junit", report, file("deep.spec", Models.DEEP),
                file("bad.spec", "?"), file("safe.spec", Models.SAFE),
                file("m.pn", "place p = 1 property \"" + name.replace("\"", "\\\"") + "\": never p >= 1")).exits(2);
        Element root = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(report.toFile())
                .getDocumentElement();
        assertEquals(List.of("4", "1", "2"),
                List.of(root.getAttribute("tests"), root.getAttribute("failures"), root.getAttribute("errors")));
        Element failure = (Element) root.getElementsByTagName("failure").item(0);
        assertTrue(((Element) failure.getParentNode()).getAttribute("classname").endsWith(".m_pn"));
        assertTrue(failure.getTextContent().contains("p = 1"));
        assertEquals(name.replace(ESCAPE, "\uFFFD"), ((Element) failure.getParentNode()).getAttribute("name"));
    }

    @Test
    void aWarningThatChangesAVerdictsMeaningTravelsWithIt() throws IOException {
        Path net = file("urgent.pnml", """
                <pnml><net id='n'><place id='a'><initialMarking><text>1</text></initialMarking></place>
                <transition id='first'><priority><value>2</value></priority></transition>
                <transition id='second'><priority><value>1</value></priority></transition>
                <arc source='a' target='first'/><arc source='a' target='second'/></net></pnml>""");
        Path report = folder.resolve("report.xml");
        Run run = iic("check", net, "--property", "never a >= 2", "--json", "--junit", report).exits(0);
        assertTrue(run.json().get(0).getAsJsonArray("warnings").get(0).getAsString().contains("priorit"));
        assertTrue(Files.readString(report).matches("(?s).*<testcase .*<system-err>warning: .*priorit.*</testcase>.*"));
        iic("convert", net, folder.resolve("urgent.pn")).exits(0);
        assertTrue(Files.readAllLines(folder.resolve("urgent.pn")).get(0).matches("// .*priorit.*"));
    }

    @Test
    void onAScreenAnEasyPropertyDoesNotWaitForAHardOne() throws IOException {
        Run run = Run.on(true, Map.of("NO_COLOR", "1"), "check", file("m.spec", Models.UNSAFE), "--quiet", "--engine",
                "backward", "--timeout", "2.1", "--property", "never b >= 1000000000000", "--property", "never b >= 1");
        assertLinesMatch(List.of(".*b >= 1: violated.*", ".*000: unknown.*", "2 properties.*"),
                run.out().lines().toList());
    }

    @Test
    void aReportNeverReplacesAModel() throws IOException {
        Path safe = file("safe.spec", Models.SAFE);
        iic("check", "--certificate", safe, file("other.spec", Models.SAFE)).exits(2);
        iic("check", "--junit", file("net.xml", "<pnml/>"), safe).exits(2);
        assertEquals(Models.SAFE, Files.readString(safe));
    }

    @Test
    void colourNeedsAScreenAndConsent() throws IOException {
        Path safe = file("safe.spec", Models.SAFE);
        Run.on(true, Map.of(), "check", safe).prints(ESCAPE + "[1;32mholds");
        assertFalse(Run.on(true, Map.of("NO_COLOR", "1"), "check", safe).out().contains(ESCAPE));
        assertFalse(Run.on(true, Map.of(), "check", "--json", safe).out().contains(ESCAPE));
        assertFalse(iic("check", safe).toString().contains(ESCAPE));
    }

    @Test
    void namesCannotSteerTheTerminal() throws IOException {
        Path model = file("m.pn", "place \"a" + ESCAPE + "[2J\" = 1 property \"" + ESCAPE + "\": never \"a" + ESCAPE
                + "[2J\" >= 1");
        for (Run run : List.of(iic("check", model).exits(1), iic("check", "--json", model), iic("info", model))) {
            assertFalse(run.toString().contains(ESCAPE), run::toString);
        }
    }

    @Test
    void deadTransitionsAndVacuousPropertiesAreWarnings() throws IOException {
        Path model = file("m.pn", "place a, b\ntransition stuck: a -> b\nproperty safe: never a + b >= 1");
        iic("check", model).exits(0).complains(":2:1: warning: Transition 'stuck' can never fire")
                .complains(":3:1: warning: Property 'safe' holds only because");
    }
}
