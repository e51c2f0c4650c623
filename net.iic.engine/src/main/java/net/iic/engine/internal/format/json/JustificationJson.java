package net.iic.engine.internal.format.json;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

import com.google.gson.stream.JsonWriter;

import net.iic.engine.evidence.Justification;
import net.iic.engine.evidence.Justification.Cause;
import net.iic.engine.evidence.Limit;
import net.iic.engine.evidence.Trace;
import net.iic.engine.internal.format.json.Json.Mismatch;
import net.iic.engine.internal.format.text.Texts;
import net.iic.engine.model.Net;

/** The parts of a {@link Justification} as members of a result or of a certificate's entry. Empty parts have none. */
public final class JustificationJson {
    private static final String BOUND = "bound";
    private static final String AT_MOST = "atMost";

    private JustificationJson() {
    }

    /** Adds what was found to the open object: the limits, the cause and the nodes at fault. */
    public static void writeConclusion(Justification parts, Net net, JsonWriter json) throws IOException {
        if (parts.bound().isPresent()) {
            write(parts.bound().get(), json);
        }
        if (parts.cause().isPresent()) {
            json.name("cause").value(id(parts.cause().get()));
        }
        if (!parts.places().isEmpty()) {
            json.name("places").beginArray();
            for (int place : parts.places()) {
                json.value(net.places().get(place).name());
            }
            json.endArray();
        }
        if (!parts.transitions().isEmpty()) {
            json.name("transitions").beginArray();
            for (int transition : parts.transitions()) {
                json.value(net.transitions().get(transition).name());
            }
            json.endArray();
        }
        if (!parts.placeBounds().isEmpty()) {
            json.name("placeBounds").beginObject();
            for (Map.Entry<Integer, Limit> entry : new TreeMap<>(parts.placeBounds()).entrySet()) {
                json.name(net.places().get(entry.getKey()).name()).beginObject();
                write(entry.getValue(), json);
                json.endObject();
            }
            json.endObject();
        }
    }

    private static void write(Limit limit, JsonWriter json) throws IOException {
        json.name(limit.isExact() ? BOUND : AT_MOST).value(limit.most());
    }

    /** Adds the runs and the proofs to the open object. They can be long, so they go last. */
    public static void writeEvidence(Justification parts, Net net, JsonWriter json) throws IOException {
        EvidenceWriter writer = new EvidenceWriter(net, json);
        if (parts.trace().isPresent()) {
            json.name("trace");
            writer.value(parts.trace().get());
        }
        writer.losses("lostAtEnd", parts.lostAtEnd());
        if (!parts.loop().isEmpty()) {
            writer.steps("loop", parts.loop());
        }
        if (!parts.witnesses().isEmpty()) {
            json.name("witnesses").beginArray();
            for (Trace witness : parts.witnesses()) {
                writer.value(witness);
            }
            json.endArray();
        }
        if (parts.invariant().isPresent()) {
            json.name("invariant");
            writer.value(parts.invariant().get());
        }
        if (parts.proof().isPresent()) {
            ProofJson.write(parts.proof().get(), net, json.name("proof"));
        }
    }

    /** Reads all parts that an object has. It resolves names, and judges nothing else. */
    public static Justification read(Json object, Net net) throws Mismatch {
        EvidenceReader reader = new EvidenceReader(net);
        List<Trace> witnesses = new ArrayList<>();
        for (Json witness : object.get("witnesses").items()) {
            witnesses.add(reader.trace(witness));
        }
        Justification parts = conclusion(object, reader).withWitnesses(witnesses)
                .withLostAtEnd(reader.losses(object.get("lostAtEnd"))).withLoop(reader.steps(object.get("loop")));
        if (object.has("trace")) {
            parts = parts.withTrace(reader.trace(object.get("trace")));
        }
        if (object.has("invariant")) {
            parts = parts.withInvariant(reader.invariant(object.get("invariant")));
        }
        return object.has("proof") ? parts.withProof(ProofJson.read(object.get("proof"), net)) : parts;
    }

    private static Justification conclusion(Json object, EvidenceReader reader) throws Mismatch {
        List<Integer> places = new ArrayList<>();
        for (Json place : object.get("places").items()) {
            places.add(reader.place(place.text()));
        }
        List<Integer> transitions = new ArrayList<>();
        for (Json transition : object.get("transitions").items()) {
            transitions.add(reader.transition(transition.text()));
        }
        Map<Integer, Limit> placeBounds = new HashMap<>();
        for (Json place : object.get("placeBounds").members()) {
            placeBounds.put(reader.place(place.key()), limit(place).orElseThrow(
                    () -> new Mismatch("the limit of " + Texts.quote(place.key()) + " has no number")));
        }
        Justification parts =
                Justification.NONE.withPlaces(places).withTransitions(transitions).withPlaceBounds(placeBounds);
        parts = limit(object).map(parts::withBound).orElse(parts);
        return object.has("cause") ? parts.withCause(cause(object.get("cause").text())) : parts;
    }

    private static Optional<Limit> limit(Json object) throws Mismatch {
        boolean exact = object.has(BOUND);
        if (exact && object.has(AT_MOST)) {
            throw new Mismatch("a limit is given both as '" + BOUND + "' and as '" + AT_MOST + "'");
        }
        return exact || object.has(AT_MOST)
                ? Optional.of(new Limit(object.get(exact ? BOUND : AT_MOST).natural(), exact)) : Optional.empty();
    }

    private static Cause cause(String id) throws Mismatch {
        for (Cause cause : Cause.values()) {
            if (id(cause).equals(id)) {
                return cause;
            }
        }
        throw new Mismatch("there is no cause named " + Texts.quote(id));
    }

    private static String id(Cause cause) {
        return cause.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
