package net.iic.engine.internal.claims;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import net.iic.engine.Judgement;
import net.iic.engine.Options;
import net.iic.engine.Verdict;
import net.iic.engine.evidence.Checker;
import net.iic.engine.evidence.Justification;
import net.iic.engine.evidence.Review;
import net.iic.engine.format.InputException;
import net.iic.engine.internal.format.json.Json;
import net.iic.engine.internal.format.json.Json.Mismatch;
import net.iic.engine.internal.format.json.JustificationJson;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Net;

/** Evidence as it comes back from a certificate. */
final class Stored {
    private Stored() {
    }

    static String json(Net net, Justification evidence) {
        try {
            StringWriter text = new StringWriter();
            JsonWriter json = new JsonWriter(text).beginObject();
            JustificationJson.writeConclusion(evidence, net, json);
            JustificationJson.writeEvidence(evidence, net, json);
            json.endObject().flush();
            return text.toString();
        } catch (IOException impossible) {
            throw new AssertionError(impossible);
        }
    }

    static Review review(Net net, Claim claim, Verdict verdict, String json) {
        try {
            Justification evidence = JustificationJson.read(Json.parse("test", json), net);
            return Checker.review(net, claim, verdict, evidence, Options.defaults());
        } catch (InputException | Mismatch malformed) {
            throw new AssertionError(json, malformed);
        }
    }

    static void assertAccepted(Net net, Judgement judgement) {
        String json = json(net, judgement.evidence());
        assertEquals(new Review(Review.Status.ACCEPTED, ""), review(net, judgement.claim(), judgement.verdict(), json));
        Verdict opposite = judgement.verdict() == Verdict.HOLDS ? Verdict.VIOLATED : Verdict.HOLDS;
        assertEquals(Review.Status.REJECTED, review(net, judgement.claim(), opposite, json).status(), json);
    }
}
