package net.iic.engine.internal.format.text;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.GZIPOutputStream;

import net.iic.engine.format.TextFiles.Contents;

/** Writes a draft beside a file, and gives it the file's name only when it is complete. */
public final class AtomicOutput {
    private AtomicOutput() {
    }

    /** See {@link net.iic.engine.format.TextFiles#write}. */
    public static void write(Path file, boolean overwrite, Contents contents) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "it is a folder");
        }
        if (!overwrite && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new FileAlreadyExistsException(file.toString());
        }
        boolean exists = Files.exists(file);
        if (exists && !Files.isRegularFile(file)) {
            // A pipe or a device must be written to, not replaced.
            fill(Files.newOutputStream(file), file, contents);
            return;
        }
        Path target = exists ? file.toRealPath() : file;
        Path draft = target.resolveSibling(".iic-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        // The finally block does not run if the process is stopped.
        draft.toFile().deleteOnExit();
        try {
            fill(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW), file, contents);
            try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                written.force(false);
            }
            if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            if (overwrite) {
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } else {
                Files.move(draft, target);
            }
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void fill(OutputStream stream, Path file, Contents contents) throws IOException {
        try (stream; Writer out = new BufferedWriter(
                new OutputStreamWriter(compressed(stream, file), StandardCharsets.UTF_8))) {
            contents.writeTo(out);
        }
    }

    private static OutputStream compressed(OutputStream out, Path file) throws IOException {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".gz")) {
            return new GZIPOutputStream(out);
        }
        return name.endsWith(".xz") ? Xz.compress(out) : out;
    }
}
