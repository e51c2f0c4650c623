package net.iic.cli;

import static net.iic.cli.Run.iic;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;

/**
 * What worked with the first release still works. In {@code first-release}, that release has written the results, the
 * certificate and the converted model from {@code harbour.pn}; {@link Signatures} has listed its API.
 */
class CompatibilityTest {
    /** Another search may find other evidence, and in another time. */
    private static final Set<String> FREE_VALUES = Set.of("file", "engine", "seconds", "trace", "invariant");

    @TempDir
    private Path folder;

    private static Path stored(String name) throws URISyntaxException {
        return Path.of(CompatibilityTest.class.getResource("first-release/" + name).toURI());
    }

    @TestFactory
    Stream<DynamicTest> everyPublishedSignatureIsStillThere() throws Exception {
        String api = Files.readString(stored("api.txt")).replace("\r\n", "\n");
        return Stream.of(api.split("\n\n")).map(block -> block.lines().map(String::strip).toList())
                .map(lines -> dynamicTest(lines.get(0), () -> {
                    List<String> lost = new ArrayList<>(lines.subList(1, lines.size()));
                    List<String> present = Signatures.of(lines.get(0));
                    lost.removeAll(present);
                    assertEquals(List.of(), lost, () -> lines.get(0) + " now is " + present);
                }));
    }

    @Test
    void aStoredCertificateIsAccepted() throws Exception {
        assertEquals(storedResults().each("result"),
                iic("certify", "--json", stored("harbour.pn"), stored("certificate.json")).exits(0).each("result"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"harbour.pn", "converted.pn"})
    void aStoredModelGetsResultsWithTheSameKeysAndValues(String model) throws Exception {
        List<JsonObject> before = storedResults().json();
        List<JsonObject> now = iic("check", "--json", stored(model)).exits(1).json();
        assertEquals(before.size(), now.size());
        for (int line = 0; line < before.size(); line++) {
            assertEquals(before.get(line).keySet(), now.get(line).keySet());
            for (Map.Entry<String, JsonElement> member : before.get(line).entrySet()) {
                JsonElement value = now.get(line).get(member.getKey());
                assertEquals(member.getValue().getClass(), value.getClass(), member.getKey());
                assertTrue(FREE_VALUES.contains(member.getKey()) || member.getValue().equals(value), member::toString);
            }
        }
    }

    @Test
    void aCertificateForCoverabilityQuestionsIsStillOfVersionOne() throws Exception {
        Path certificate = folder.resolve("certificate.json");
        iic("check", stored("harbour.pn"), "--certificate", certificate).exits(1);
        assertEquals(Files.readAllLines(stored("certificate.json")).subList(0, 3),
                Files.readAllLines(certificate).subList(0, 3));
    }

    private static Run storedResults() throws Exception {
        return new Run(1, Files.readString(stored("results.jsonl")), "");
    }
}
