package net.iic.cli.internal.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

import com.google.gson.stream.JsonWriter;

import net.iic.engine.format.Diagnostic;
import net.iic.engine.internal.format.json.EvidenceWriter;

/** The members of one JSON object on standard output. */
@FunctionalInterface
public interface JsonLine {
    /** Adds the members to the open object. */
    void addTo(JsonWriter json) throws IOException;

    /** Adds the key {@code warnings} to the open object, unless there are none. */
    static void addWarnings(List<Diagnostic> warnings, JsonWriter json) throws IOException {
        if (!warnings.isEmpty()) {
            addArray("warnings", warnings.stream().map(Diagnostic::toString).toList(), json);
        }
    }

    /** Adds an array of strings to the open object. */
    static void addArray(String key, List<String> values, JsonWriter json) throws IOException {
        json.name(key).beginArray();
        for (String value : values) {
            json.value(value);
        }
        json.endArray();
    }

    /** Prints an object on a line of its own. */
    static void print(Terminal terminal, JsonLine members) {
        try {
            JsonWriter json = EvidenceWriter.oneLine(terminal.out()).beginObject();
            members.addTo(json);
            json.endObject();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        terminal.out().println();
    }
}
