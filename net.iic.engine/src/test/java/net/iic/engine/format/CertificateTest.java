package net.iic.engine.format;

import static net.iic.engine.format.Inputs.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import net.iic.engine.Answer;
import net.iic.engine.Result;
import net.iic.engine.Verdict;
import net.iic.engine.evidence.Invariant;
import net.iic.engine.internal.format.json.EvidenceReader;
import net.iic.engine.internal.format.json.Json;
import net.iic.engine.model.Channel;
import net.iic.engine.model.Condition;
import net.iic.engine.model.Model;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Property;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Word;

class CertificateTest {
    @TempDir
    private Path folder;

    private Certificate read(String text) throws IOException, InputException {
        return Certificate.read(Files.writeString(folder.resolve("c.json"), text));
    }

    @Test
    void aStoredCertificateOfVersionOneIsAccepted() throws Exception {
        Certificate certificate = read(Inputs.sample(Ferry.CERTIFICATE));
        assertEquals(Map.of("const", List.of("N=2")), certificate.options());
        assertEquals(Ferry.model(1).properties().stream()
                .map(property -> new Certificate.Accepted(property.name(), Verdict.HOLDS)).toList(),
                certificate.verify(Ferry.model(1)));
    }

    @Test
    void theSameEvidenceIsStillWrittenLikeThat() throws Exception {
        String stored = Inputs.sample(Ferry.CERTIFICATE);
        Model model = Ferry.model(1);
        EvidenceReader reader = new EvidenceReader(model.net());
        List<Result> results = new ArrayList<>();
        for (Json entry : Json.parse("c.json", stored).get("properties").items()) {
            Answer answer = entry.has("trace") ? new Answer.Reachable(reader.trace(entry.get("trace")))
                    : new Answer.Unreachable(reader.invariant(entry.get("invariant")));
            results.add(new Result(model.properties().get(results.size()), answer, "ic3", Duration.ZERO, Map.of()));
        }
        StringWriter written = new StringWriter();
        Certificate.write(model.net(), results, read(stored).options(), written);
        assertEquals(stored, written.toString());
    }

    @Test
    void aChangedModelIsRejected() throws Exception {
        for (Certificate.Outcome outcome : read(Inputs.sample(Ferry.CERTIFICATE)).verify(Ferry.model(2))) {
            assertInstanceOf(Certificate.Rejected.class, outcome);
        }
    }

    @Test
    void aNewPropertyIsNotCovered() throws Exception {
        List<Property> more = new ArrayList<>(Ferry.model(1).properties());
        more.add(Property.never("new", Condition.atLeast(0, 2)));
        assertEquals(new Certificate.Uncovered("new"),
                read(Inputs.sample(Ferry.CERTIFICATE)).verify(new Model(Ferry.model(1).net(), more)).get(3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "holds", "trace" | "violated", "trace" | 2 | no invariant, and no proof
            "arrive"         | "depart"            | 2 | the transition 'depart'
            {"aboard": 1}    | {"across": 1}       | 2 | has no transfer
            "repeat": 3      | "repeat": -3        | 2 | 0 or more
            "repeat": 3      | "repeat": 2         | 2 | leave
            "max": 1         | "max": 1.5          | 1 | whole number
            "mayday"         | "help"              | 1 | the message 'help'
            "one ferry"      | "two ferries"       | 0 | no property of this name
            """)
    void spoiledEvidenceIsRejectedWithTheReason(String right, String wrong, int index, String words) throws Exception {
        Certificate.Outcome outcome = read(Inputs.sample(Ferry.CERTIFICATE).replace(right, wrong))
                .verify(Ferry.model(1)).get(index);
        assertTrue(assertInstanceOf(Certificate.Rejected.class, outcome).flaw().contains(words), outcome::toString);
    }

    @Test
    void whatIsNoCertificateIsBadInput() throws IOException {
        String stored = Inputs.sample(Ferry.CERTIFICATE);
        assertRefused(1, "version 3", () -> read(stored.replace("\"version\": 1", "\"version\": 3")));
        assertRefused(1, "iic-certificate", () -> read("{}"));
        assertRefused(2, "not JSON", () -> read(stored.replace("\"options\":", "options")));
        assertRefused(1, "nested deeper", () -> read("[".repeat(100_000)));
    }

    @Test
    void ourOwnKeysGiveWayToTheNamesOfPlaces() throws Exception {
        Net net = new Net("", List.of(Place.exactly("$1", 0), Place.exactly("$channels", 0)),
                List.of(new Channel("$1", List.of("\"\n"))), List.of());
        Invariant invariant = new Invariant(List.of(Tokens.ofDense(1, 1)),
                List.of(new Invariant.Exclusion(Tokens.ofDense(1, 2, 3), List.of(Word.of(0, 0)))), List.of());
        StringWriter json = new StringWriter();
        EvidenceJson.write(invariant, net, json);
        assertTrue(json.toString().contains("""
                {"$1": 1, "$channels": 2, "$$1": 3, "$$channels": {"$1": ["\\"\\n"]}}"""), json::toString);
        assertEquals(invariant, new EvidenceReader(net).invariant(Json.parse("i.json", json.toString())));
    }
}
