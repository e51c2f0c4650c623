package net.iic.engine.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicOutputTest {
    @TempDir
    private Path folder;

    @Test
    void aFileIsOverwrittenOnlyOnRequest() throws IOException {
        Path file = Files.writeString(folder.resolve("m.pn"), "old");
        assertThrows(FileAlreadyExistsException.class, () -> TextFiles.write(file, false, out -> out.write("new")));
        assertEquals("old", Files.readString(file));
        TextFiles.write(file, true, out -> out.write("new"));
        assertEquals("new", Files.readString(file));
    }

    @Test
    void aFailureLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("m.pn"), "old");
        assertThrows(IOException.class, () -> TextFiles.write(file, true, out -> {
            out.write("half".repeat(10_000));
            throw new IOException("the disk is full");
        }));
        assertEquals("old", Files.readString(file));
        assertEquals(List.of("m.pn"), List.of(folder.toFile().list()));
    }

    @Test
    void aFileThatAppearsMeanwhileIsKept() throws IOException {
        Path file = folder.resolve("m.pn");
        assertThrows(FileAlreadyExistsException.class,
                () -> TextFiles.write(file, false, out -> Files.writeString(file, "theirs")));
        assertEquals("theirs", Files.readString(file));
    }
}
