package net.iic.engine.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Path;

import net.iic.engine.internal.format.text.AtomicOutput;
import net.iic.engine.internal.format.text.Limits;
import net.iic.engine.internal.format.text.Source;

/**
 * Text as every format reads and writes it. Input may be compressed with gzip or xz, whatever its name. It may be in
 * UTF-8, UTF-16 or UTF-32, with or without a byte-order mark; bytes that are no UTF-8 are read as Windows-1252. Line
 * ends are kept as they are.
 */
public final class TextFiles {
    private TextFiles() {
    }

    /** Returns the text of a file of up to 64 MiB, counted after decompression. */
    public static String read(Path file) throws InputException {
        // A first pass that keeps nothing refuses a compressed giant before it fills the heap.
        Source counted = Source.of(file);
        try (counted) {
            if (file.toFile().isFile()) {
                counted.bytes(Limits.TEXT_BYTES).transferTo(OutputStream.nullOutputStream());
            }
        } catch (IOException failure) {
            throw counted.explain(failure);
        } catch (OutOfMemoryError full) {
            throw counted.outOfMemory();
        }
        return Source.of(file).readAll(Limits.TEXT_BYTES);
    }

    /**
     * Returns the text of a stream of up to 64 MiB, and closes it.
     *
     * @param name stands for the stream in messages
     */
    public static String read(String name, InputStream contents) throws InputException {
        return Source.of(name, contents).readAll(Limits.TEXT_BYTES);
    }

    /**
     * Writes UTF-8, compressed if the name ends in {@code .gz} or {@code .xz}. The file appears whole or not at all: if
     * anything is thrown, what was there before is untouched.
     *
     * @throws java.nio.file.FileAlreadyExistsException if the file exists and {@code overwrite} is false
     */
    public static void write(Path file, boolean overwrite, Contents contents) throws IOException {
        AtomicOutput.write(file, overwrite, contents);
    }

    /** Produces the text of a file. */
    @FunctionalInterface
    public interface Contents {
        /** Writes all of it; the caller closes the writer. */
        void writeTo(Writer out) throws IOException;
    }
}
