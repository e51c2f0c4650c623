package net.iic.cli;

import static net.iic.cli.Run.iic;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

import net.iic.cli.Suites.Row;

/** The published suites get their known results, with certificates that pass on their own. */
class SuitesTest {
    @TempDir
    private Path folder;

    /** Maven's report leaves out a factory that is skipped, but counts this test, and gives the reason. */
    @Test
    void theSuitesLieBesideTheCheckout() throws IOException {
        assertEquals(175, Suites.rows("classic").size());
    }

    @TestFactory
    Stream<DynamicTest> mistAndMedicalNetsAreAnsweredInFiveSeconds() throws IOException {
        List<Row> rows = Suites.rows("classic").stream().filter(row -> row.name().matches("(mist|medical)/.*"))
                .toList();
        assertEquals(39, rows.size());
        return rows.stream().map(row -> dynamicTest(row.name(), () -> assertEquals(row.expected(), result(row, 5))));
    }

    @TestFactory
    Stream<DynamicTest> threadSystemsAreAnswered() throws IOException {
        return Suites.rows("threads").stream().map(row -> dynamicTest(row.name(), () -> assertAnswered(row)));
    }

    @TestFactory
    Stream<DynamicTest> extendedNetsAreAnswered() throws IOException {
        return Suites.rows("extended").stream().map(row -> dynamicTest(row.name(), () -> assertAnswered(row)));
    }

    private void assertAnswered(Row row) {
        List<String> right = row.expected().equals("unknown") ? List.of("holds", "violated") : List.of(row.expected());
        String result = result(row, 10);
        assertTrue(right.contains(result), result);
    }

    private String result(Row row, int seconds) {
        Path certificate = folder.resolve("certificate.json");
        Run run = iic("check", "--json", "--timeout", seconds, "--certificate", certificate, row.file());
        assertEquals(1, run.json().size(), run::toString);
        String result = run.each("result").get(0);
        run.exits(Map.of("holds", 0, "violated", 1, "unknown", 3).get(result));
        iic("certify", row.file(), certificate).exits(result.equals("unknown") ? 3 : 0);
        return result;
    }

    @TestFactory
    Stream<DynamicTest> pnmlOfOtherToolsIsCountedRightOrRefusedWithTheReason() throws IOException {
        Map<String, String> refusals = Map.of("COLOURED", "coloured net", "dangling-ends", "dangling arc",
                "nets=3", "several nets");
        return Suites.rows("pnml").stream().map(row -> dynamicTest(row.name(), () -> {
            Run run = iic("info", "--json", row.file());
            List<String> quirks = refusals.keySet().stream().filter(row.cells().get(5)::contains).toList();
            if (quirks.isEmpty()) {
                run.exits(0).prints("{\"places\": %s, \"transitions\": %s, \"tokens\": %s,"
                        .formatted(row.cells().subList(1, 4).toArray()));
            } else {
                run.exits(2).complains(refusals.get(quirks.get(0)));
            }
        }));
    }
}
