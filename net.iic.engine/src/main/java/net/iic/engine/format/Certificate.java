package net.iic.engine.format;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import com.google.gson.stream.JsonWriter;

import net.iic.engine.Judgement;
import net.iic.engine.Options;
import net.iic.engine.Result;
import net.iic.engine.Verdict;
import net.iic.engine.evidence.Checker;
import net.iic.engine.evidence.Review;
import net.iic.engine.internal.format.json.EvidenceWriter;
import net.iic.engine.internal.format.json.Json;
import net.iic.engine.internal.format.json.Json.Mismatch;
import net.iic.engine.internal.format.json.JustificationJson;
import net.iic.engine.internal.format.text.Limits;
import net.iic.engine.internal.format.text.Source;
import net.iic.engine.internal.format.text.Texts;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Model;
import net.iic.engine.model.Net;
import net.iic.engine.model.Specification;

/**
 * The verdicts on one model with their evidence, as a file. It refers to the model by names alone, so it stays valid
 * through every change that leaves the evidence right. Nothing in it is trusted.
 */
public final class Certificate {
    private static final String FORMAT = "iic-certificate";
    /** Has only traces and invariants. It is written where that is enough, so that the first release can read it. */
    private static final int FIRST_VERSION = 1;
    private static final int LATEST_VERSION = 2;

    private final Map<String, List<String>> options = new LinkedHashMap<>();
    private final List<Entry> entries = new ArrayList<>();

    private Certificate(Json root) throws Mismatch {
        if (!root.has("format") || !root.get("format").text().equals(FORMAT) || !root.has("properties")) {
            throw new Mismatch("it does not start with \"format\": \"" + FORMAT + "\" and go on to \"properties\"");
        }
        long version = root.get("version").natural();
        if (version < FIRST_VERSION || version > LATEST_VERSION) {
            throw new Mismatch("it has version " + version + ", and IIC reads " + FIRST_VERSION + " to "
                    + LATEST_VERSION);
        }
        for (Json option : root.get("options").members()) {
            List<String> values = new ArrayList<>();
            for (Json value : option.items()) {
                values.add(value.text());
            }
            options.put(option.key(), List.copyOf(values));
        }
        for (Json entry : root.get("properties").items()) {
            entries.add(new Entry(entry.get("property").text(), entry.get("result").text(), entry));
        }
    }

    private Certificate(Certificate whole, Collection<String> names) {
        options.putAll(whole.options);
        whole.entries.stream().filter(entry -> names.contains(entry.property())).forEach(entries::add);
    }

    /**
     * Writes a certificate, one line for each result.
     *
     * @param options how the model was read, by the names of the command line's options without their dashes
     */
    public static void write(Net net, List<Result> results, Map<String, List<String>> options, Writer out)
            throws IOException {
        List<Judgement> judgements = new ArrayList<>();
        for (Result result : results) {
            judgements.add(Judgement.of(Claim.of(result.property()), result));
        }
        writeJudgements(net, judgements, options, out);
    }

    /**
     * Writes a certificate for claims of any kind, one line for each judgement.
     *
     * @param options how the model was read, by the names of the command line's options without their dashes
     */
    public static void writeJudgements(Net net, List<Judgement> judgements, Map<String, List<String>> options,
            Writer out) throws IOException {
        int version = FIRST_VERSION;
        for (Judgement judgement : judgements) {
            if (!(judgement.claim() instanceof Claim.Reachability) || judgement.evidence().proof().isPresent()
                    || !judgement.evidence().lostAtEnd().isEmpty()) {
                version = LATEST_VERSION;
            }
        }
        out.write("{\"format\": \"" + FORMAT + "\", \"version\": " + version + ",\n\"options\": ");
        JsonWriter json = EvidenceWriter.oneLine(out).beginObject();
        for (Map.Entry<String, List<String>> option : options.entrySet()) {
            json.name(option.getKey()).beginArray();
            for (String value : option.getValue()) {
                json.value(value);
            }
            json.endArray();
        }
        json.endObject();
        out.write(",\n\"properties\": [");
        String separator = "\n";
        for (Judgement judgement : judgements) {
            out.write(separator);
            separator = ",\n";
            json = EvidenceWriter.oneLine(out).beginObject();
            json.name("property").value(judgement.claim().name()).name("result").value(judgement.verdict().id());
            JustificationJson.writeConclusion(judgement.evidence(), net, json);
            JustificationJson.writeEvidence(judgement.evidence(), net, json);
            json.endObject();
        }
        out.write("\n]}\n");
    }

    /** Reads a certificate of this or any earlier version. Its evidence is not looked at until {@link #verify}. */
    public static Certificate read(Path file) throws InputException {
        Source source = Source.of(file);
        try {
            return new Certificate(Json.parse(source.name(), source.readAll(Limits.FILE_BYTES)));
        } catch (Mismatch malformed) {
            throw new InputException(source.name(), 1, 1, "cannot read this as a certificate: "
                    + malformed.getMessage());
        } catch (OutOfMemoryError full) {
            throw source.outOfMemory();
        }
    }

    /** Returns the options that it was written with. */
    public Map<String, List<String>> options() {
        return Collections.unmodifiableMap(options);
    }

    /** Returns the names of the properties that it has an entry for, in its order. Several may share a name. */
    public List<String> properties() {
        return entries.stream().map(Entry::property).toList();
    }

    /** Returns the certificate without the entries of other names. */
    public Certificate only(Collection<String> names) {
        return new Certificate(this, names);
    }

    /** Checks all evidence with the {@linkplain Options#defaults() default} time limit for each property. */
    public List<Outcome> verify(Model model) {
        return verify(Specification.of(model), Options.defaults());
    }

    /**
     * Checks all evidence, without any search. Entries and claims that share a name are paired in their order. Claims
     * that only the specification has come last, as {@link Uncovered}.
     *
     * @param limits the time-out for each entry, and the cancellation; a check that they cut short is {@link Rejected}
     */
    public List<Outcome> verify(Specification specification, Options limits) {
        Map<String, List<Claim>> byName = new HashMap<>();
        for (Claim claim : specification.claims()) {
            byName.computeIfAbsent(claim.name(), name -> new ArrayList<>()).add(claim);
        }
        Map<String, Integer> paired = new HashMap<>();
        List<Outcome> outcomes = new ArrayList<>();
        for (Entry entry : entries) {
            List<Claim> namesakes = byName.getOrDefault(entry.property(), List.of());
            int position = Math.min(paired.merge(entry.property(), 1, Integer::sum), namesakes.size()) - 1;
            outcomes.add(position < 0 ? new Rejected(entry.property(), "the model has no property of this name")
                    : verify(entry, specification.net(), namesakes.get(position), limits));
        }
        for (Claim claim : specification.claims()) {
            if (paired.merge(claim.name(), -1, Integer::sum) < 0) {
                outcomes.add(new Uncovered(claim.name()));
            }
        }
        return outcomes;
    }

    private static Outcome verify(Entry entry, Net net, Claim claim, Options limits) {
        String name = entry.property();
        if (entry.result().equals(Verdict.UNKNOWN.id())) {
            return new Uncovered(name);
        }
        Verdict verdict = entry.result().equals(Verdict.HOLDS.id()) ? Verdict.HOLDS : Verdict.VIOLATED;
        if (!verdict.id().equals(entry.result())) {
            return new Rejected(name, "the result is given as " + Texts.quote(entry.result())
                    + ", which is no verdict");
        }
        try {
            Review review = Checker.review(net, claim, verdict, JustificationJson.read(entry.json(), net), limits);
            return switch (review.status()) {
                case ACCEPTED -> new Accepted(name, verdict);
                case REJECTED -> new Rejected(name, review.explanation());
                case STOPPED, CANCELLED -> new Rejected(name, "it could not be checked: " + review.explanation());
            };
        } catch (Mismatch mismatch) {
            return new Rejected(name, mismatch.getMessage());
        }
    }

    private record Entry(String property, String result, Json json) {
    }

    /** What a certificate shows of one property. */
    public sealed interface Outcome {
        /** Returns the property's name. */
        String property();
    }

    /**
     * The evidence is right.
     *
     * @param property its name
     * @param verdict what the evidence proves; never unknown
     */
    public record Accepted(String property, Verdict verdict) implements Outcome {
    }

    /**
     * The evidence does not fit the model, or could not be checked within the limits.
     *
     * @param property its name
     * @param flaw the first condition that fails
     */
    public record Rejected(String property, String flaw) implements Outcome {
    }

    /**
     * The certificate has no evidence for a property of the model.
     *
     * @param property its name
     */
    public record Uncovered(String property) implements Outcome {
    }
}
