package net.iic.engine.internal.format.text;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

import net.iic.engine.format.Format;
import net.iic.engine.format.InputException;

/** A named file or stream that can be read once. It decompresses, and turns failures into messages. */
public final class Source implements Closeable {
    /** The size of a compressed file from which decompressing it takes longer than starting a thread. */
    private static final int WORTH_A_THREAD = 1 << 13;
    private static final int GZIP_MAGIC = 0x1F8B;
    private static final int XZ_MAGIC = 0xFD37;

    private final String name;
    private final Path file;
    private InputStream stream;
    /** Null unless the source is open and compressed. */
    private InputStream decompressed;

    private Source(String name, Path file, InputStream stream) {
        this.name = name;
        this.file = file;
        this.stream = stream;
    }

    /** Does not open the file yet. */
    public static Source of(Path file) {
        return new Source(file.toString(), file, null);
    }

    /** Takes over a stream. */
    public static Source of(String name, InputStream stream) {
        return new Source(name, null, stream);
    }

    /** Returns what messages call it. */
    public String name() {
        return name;
    }

    /** Returns its path, unless it is a stream. */
    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    /** Returns the decompressed bytes; reading more than {@code limit} of them fails. */
    public InputStream bytes(long limit) throws IOException {
        if (stream == null) {
            stream = new FileInputStream(file.toFile());
        }
        stream = new BufferedInputStream(stream);
        stream.mark(2);
        int first = stream.read();
        int second = stream.read();
        int magic = first << Byte.SIZE | second;
        stream.reset();
        if (magic == GZIP_MAGIC || magic == XZ_MAGIC) {
            stream = magic == GZIP_MAGIC ? new Gunzip(stream) : Xz.decompress(stream);
            if (file != null && file.toFile().length() > WORTH_A_THREAD) {
                stream = ReadAhead.of(stream);
            }
            decompressed = new LimitedStream(stream, limit);
            return decompressed;
        } else if (!Format.uncompressed(name).equals(name) && (second < 0 || isHalfAMagic(first, second))) {
            throw second < 0 ? new EOFException() : new IOException("it does not start as compressed data does");
        } else if (file != null && file.toFile().length() > limit) {
            throw new LimitedStream.Exceeded(limit);
        }
        return new LimitedStream(stream, limit);
    }

    /** Browsers decompress a file and keep its name, so only a start that no text has is taken for damage. */
    private static boolean isHalfAMagic(int first, int second) {
        return first == GZIP_MAGIC >> Byte.SIZE || second == (GZIP_MAGIC & 0xFF) || first == XZ_MAGIC >> Byte.SIZE
                || first > '~' && second == (XZ_MAGIC & 0xFF);
    }

    /** Returns the text of a file that is streamed. */
    public Reader text() throws IOException {
        return Decoder.open(bytes(Limits.FILE_BYTES));
    }

    /** Returns the text of a file that is streamed, for a reader of bytes; see {@link Decoder#decode}. */
    public InputStream utf8() throws IOException {
        return Decoder.utf8(bytes(Limits.FILE_BYTES));
    }

    /** Reads a compressed source to its end. Its checksum comes last, and may show that damage caused an error. */
    public void requireIntact() throws IOException {
        if (decompressed != null) {
            decompressed.transferTo(OutputStream.nullOutputStream());
        }
    }

    /** Returns all the text, and closes the source. */
    public String readAll(long limit) throws InputException {
        try (Source self = this) {
            StringWriter text = new StringWriter();
            Decoder.open(self.bytes(limit)).transferTo(text);
            return text.toString();
        } catch (IOException failure) {
            throw explain(failure);
        } catch (OutOfMemoryError full) {
            throw outOfMemory();
        }
    }

    /** Words a failure to open, decompress or read. */
    public InputException explain(IOException failure) {
        if (stream == null) {
            String reason = Files.isDirectory(file) ? "this is a folder, not a file"
                    : Files.notExists(file) ? "there is no such file" : "cannot open the file: " + failure.getMessage();
            return new InputException(name, 0, 0, reason);
        }
        if (failure instanceof LimitedStream.Exceeded) {
            return new InputException(name, 1, 1, failure.getMessage());
        }
        return new InputException(name, 1, 1, failure instanceof EOFException ? "the compressed data is cut short"
                : "the file is damaged or cannot be read: " + failure.getMessage());
    }

    /** Words the failure to fit into the heap. */
    public InputException outOfMemory() {
        return new InputException(name, 1, 1, "there is not enough memory to read this file: Java's heap is limited to "
                + (Runtime.getRuntime().maxMemory() >> 20) + " MiB; raise that with -Xmx");
    }

    @Override
    public void close() throws IOException {
        if (stream != null) {
            stream.close();
        }
    }
}
