package net.iic.cli.internal.io;

import java.io.IOException;
import java.io.UncheckedIOException;

import com.google.gson.stream.JsonWriter;

import net.iic.engine.internal.format.json.EvidenceWriter;

/** The members of one JSON object on standard output. */
@FunctionalInterface
public interface JsonLine {
    /** Adds the members to the open object. */
    void addTo(JsonWriter json) throws IOException;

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
