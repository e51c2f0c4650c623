package net.iic.engine.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;

import org.junit.jupiter.api.function.Executable;

import net.iic.engine.model.Model;
import net.iic.engine.model.Specification;

/** Reads and writes models as strings. */
final class Inputs {
    private Inputs() {
    }

    static String sample(String name) throws IOException {
        try (InputStream in = Inputs.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
        }
    }

    static Reading read(String name, String text) throws InputException {
        return read(name, text, ReadOptions.defaults());
    }

    static Reading read(String name, String text, ReadOptions options) throws InputException {
        return ModelReader.read(name, new ByteArrayInputStream(text.getBytes(UTF_8)), options);
    }

    static NetFile open(String name, String text) throws InputException {
        return open(name, text, ReadOptions.defaults());
    }

    static NetFile open(String name, String text, ReadOptions options) throws InputException {
        return ModelReader.open(name, new ByteArrayInputStream(text.getBytes(UTF_8)), options);
    }

    static void assertCaveat(int line, String words, NetFile file) {
        assertEquals(1, file.caveats().size(), file.caveats().toString());
        assertSays(line, words, file.caveats().get(0));
    }

    static String write(Model model, Format format) throws ExportException, IOException {
        return write(Specification.of(model), FileFormat.of(format));
    }

    static String write(Specification specification, FileFormat format) throws ExportException, IOException {
        StringWriter text = new StringWriter();
        ModelWriter.prepare(specification, format).writeTo(text);
        return text.toString();
    }

    static Diagnostic assertRefused(int line, String words, Executable reading) {
        Diagnostic error = assertThrows(InputException.class, reading).diagnostic();
        assertSays(line, words, error);
        return error;
    }

    static void assertWarns(int line, String words, Reading reading) {
        assertEquals(1, reading.warnings().size(), reading.warnings().toString());
        assertSays(line, words, reading.warnings().get(0));
    }

    static void assertSays(int line, String words, Diagnostic diagnostic) {
        assertTrue(diagnostic.message().contains(words), diagnostic.toString());
        assertEquals(line, diagnostic.line(), diagnostic.toString());
    }
}
