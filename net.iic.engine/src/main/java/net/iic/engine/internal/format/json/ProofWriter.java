package net.iic.engine.internal.format.json;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import net.iic.engine.evidence.Justification;
import net.iic.engine.evidence.Proof;
import net.iic.engine.internal.proof.CaseProof;
import net.iic.engine.internal.proof.Growth;
import net.iic.engine.internal.proof.Lemmas;
import net.iic.engine.internal.proof.Lemmas.Lemma;
import net.iic.engine.internal.proof.Listing;
import net.iic.engine.internal.proof.NoReturn;
import net.iic.engine.internal.proof.Recovery;
import net.iic.engine.internal.proof.Recovery.Home;
import net.iic.engine.model.Net;
import net.iic.engine.model.Step;
import net.iic.engine.model.Tokens;

/** Streams the proofs that {@code docs/claims.md} describes. */
final class ProofWriter {
    private final Net net;
    private final JsonWriter json;
    private final EvidenceWriter parts;

    ProofWriter(Net net, JsonWriter json) {
        this.net = net;
        this.json = json;
        parts = new EvidenceWriter(net, json);
    }

    void write(Proof proof) throws IOException {
        if (proof instanceof Listing listing) {
            begin(listing.isReduced() ? "reduced-listing" : "listing").name("states").value(listing.states());
            tokens("bounds", listing.bounds());
            json.name("shown").beginArray();
            for (int place : listing.shown()) {
                json.value(name(place));
            }
            json.endArray();
        } else if (proof instanceof CaseProof cases) {
            CaseProofJson.write(cases, net, begin(CaseProofJson.KIND));
        } else if (proof instanceof Lemmas lemmas) {
            begin("lemmas").name("lemmas").beginArray();
            for (Lemma lemma : lemmas.lemmas()) {
                lemma(lemma);
            }
            json.endArray();
        } else if (proof instanceof NoReturn noReturn) {
            begin("no-return");
            nested(noReturn.evidence());
        } else if (proof instanceof Growth growth) {
            growth(growth);
        } else if (proof instanceof Recovery recovery) {
            recovery(recovery);
        } else {
            throw new IllegalArgumentException("unknown kind of proof: " + proof.getClass().getName());
        }
        json.endObject();
    }

    private JsonWriter begin(String kind) throws IOException {
        return json.beginObject().name("kind").value(kind);
    }

    private void lemma(Lemma lemma) throws IOException {
        json.beginObject().name("limits").beginObject();
        for (Map.Entry<Integer, Long> limit : lemma.limits().entrySet()) {
            json.name(name(limit.getKey())).value(limit.getValue());
        }
        json.endObject();
        json.name("dead");
        transitions(lemma.dead());
        nested(lemma.evidence());
        json.endObject();
    }

    private void growth(Growth growth) throws IOException {
        begin("growth");
        tokens("initial", growth.initial());
        json.name("rounds").beginArray();
        for (Map.Entry<Integer, Long> loop : growth.rounds().entrySet()) {
            json.beginObject().name("step").value(loop.getKey()).name("more").value(loop.getValue()).endObject();
        }
        json.endArray();
    }

    private void recovery(Recovery recovery) throws IOException {
        begin("recovery").name("descent").beginArray();
        for (List<Integer> move : recovery.descent()) {
            transitions(move);
        }
        json.endArray().name("homes").beginArray();
        for (Home home : recovery.homes()) {
            json.beginObject();
            tokens("marking", home.marking());
            json.name("runs").beginArray();
            for (List<Step> run : home.runs()) {
                json.beginObject();
                parts.steps("steps", run);
                json.endObject();
            }
            json.endArray().endObject();
        }
        json.endArray();
        nested(recovery.evidence());
    }

    private void nested(Justification evidence) throws IOException {
        if (evidence.invariant().isPresent()) {
            json.name("invariant");
            parts.value(evidence.invariant().get());
        } else {
            json.name("proof");
            write(evidence.proof().orElseThrow());
        }
    }

    private void transitions(List<Integer> transitions) throws IOException {
        json.beginArray();
        for (int transition : transitions) {
            json.value(net.transitions().get(transition).name());
        }
        json.endArray();
    }

    private void tokens(String key, Tokens tokens) throws IOException {
        json.name(key).beginObject();
        for (int entry = 0; entry < tokens.size(); entry++) {
            json.name(name(tokens.place(entry))).value(tokens.count(entry));
        }
        json.endObject();
    }

    private String name(int place) {
        return net.places().get(place).name();
    }
}
