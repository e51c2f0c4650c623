package net.iic.cli.internal.bench;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

import net.iic.engine.format.Format;
import net.iic.engine.internal.format.text.Limits;
import net.iic.engine.internal.format.text.Source;

/** A temporary folder with a decompressed copy of an instance, so that every process gets the same input. */
final class Scratch implements Closeable {
    private final Path folder = Files.createTempDirectory("iic-bench");

    Scratch() throws IOException {
    }

    /** Copies a model, and the files beside it that hold its target and initial states. */
    Path copy(Path file) throws IOException {
        String name = file.getFileName().toString();
        for (String extension : List.of(".prop", ".init", ".PROP", ".INIT")) {
            String companion = Format.stem(name) + extension;
            if (Files.exists(file.resolveSibling(companion)) && !Files.exists(folder.resolve(companion))) {
                Files.copy(file.resolveSibling(companion), folder.resolve(companion));
            }
        }
        Path copy = folder.resolve(Format.uncompressed(name));
        try (Source source = Source.of(file)) {
            Files.copy(source.bytes(Limits.FILE_BYTES), copy);
        }
        return copy;
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> contents = Files.walk(folder)) {
            for (Path path : contents.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
