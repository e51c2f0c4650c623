package net.iic.engine.format;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import com.google.gson.stream.JsonWriter;

import net.iic.engine.Result;
import net.iic.engine.Verdict;
import net.iic.engine.evidence.Checker;
import net.iic.engine.evidence.Evidence;
import net.iic.engine.internal.format.json.EvidenceReader;
import net.iic.engine.internal.format.json.EvidenceWriter;
import net.iic.engine.internal.format.json.Json;
import net.iic.engine.internal.format.json.Json.Mismatch;
import net.iic.engine.internal.format.text.Limits;
import net.iic.engine.internal.format.text.Source;
import net.iic.engine.model.Model;
import net.iic.engine.model.Net;
import net.iic.engine.model.Property;

/**
 * The verdicts on one model with their evidence, as a file. It refers to the model by names alone, so it stays valid
 * through every change that leaves the evidence right. Nothing in it is trusted.
 */
public final class Certificate {
    private static final String FORMAT = "iic-certificate";
    private static final int VERSION = 1;

    private final Map<String, List<String>> options = new LinkedHashMap<>();
    private final List<Entry> entries = new ArrayList<>();

    private Certificate(Json root) throws Mismatch {
        if (!root.has("format") || !root.get("format").text().equals(FORMAT) || !root.has("properties")) {
            throw new Mismatch("it does not start with \"format\": \"" + FORMAT + "\" and go on to \"properties\"");
        }
        if (root.get("version").natural() != VERSION) {
            throw new Mismatch("it has version " + root.get("version").natural() + ", and IIC reads " + VERSION);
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

    /**
     * Writes a certificate, one line for each result.
     *
     * @param options how the model was read, by the names of the command line's options without their dashes
     */
    public static void write(Net net, List<Result> results, Map<String, List<String>> options, Writer out)
            throws IOException {
        out.write("{\"format\": \"" + FORMAT + "\", \"version\": " + VERSION + ",\n\"options\": ");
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
        for (Result result : results) {
            out.write(separator);
            separator = ",\n";
            json = EvidenceWriter.oneLine(out).beginObject();
            json.name("property").value(result.property().name()).name("result").value(result.verdict().id());
            new EvidenceWriter(net, json).member(result.answer());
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

    /** Checks all evidence, without any search. Properties that only the model has come last, as {@link Uncovered}. */
    public List<Outcome> verify(Model model) {
        Map<String, Property> byName = new HashMap<>();
        model.properties().forEach(property -> byName.put(property.name(), property));
        List<Outcome> outcomes = new ArrayList<>();
        for (Entry entry : entries) {
            outcomes.add(verify(entry, model.net(), byName.get(entry.property())));
        }
        entries.forEach(entry -> byName.remove(entry.property()));
        for (Property property : model.properties()) {
            if (byName.containsKey(property.name())) {
                outcomes.add(new Uncovered(property.name()));
            }
        }
        return outcomes;
    }

    private static Outcome verify(Entry entry, Net net, Property property) {
        String name = entry.property();
        if (property == null) {
            return new Rejected(name, "the model has no property of this name");
        }
        if (entry.result().equals(Verdict.UNKNOWN.id())) {
            return new Uncovered(name);
        }
        boolean reachable = entry.json().has("trace");
        Verdict shown = reachable == (property.kind() == Property.Kind.POSSIBLE) ? Verdict.HOLDS : Verdict.VIOLATED;
        try {
            EvidenceReader reader = new EvidenceReader(net);
            Evidence evidence = reachable ? reader.trace(entry.json().get("trace"))
                    : reader.invariant(entry.json().get("invariant"));
            if (!shown.id().equals(entry.result())) {
                return new Rejected(name, "the result is given as " + entry.result() + ", but for this kind of "
                        + "property " + (reachable ? "a trace" : "an invariant") + " stands for " + shown.id());
            }
            Optional<String> flaw = Checker.findFlaw(net, property.target(), evidence);
            return flaw.isPresent() ? new Rejected(name, flaw.get()) : new Accepted(name, shown);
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
     * The evidence does not fit the model.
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
