package net.iic.dsl.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.RandomAccessFile;
import java.nio.charset.Charset;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import net.iic.dsl.ui.internal.preferences.Settings;
import net.iic.dsl.ui.tests.harness.Ui;
import net.iic.engine.format.TextFiles;

class InputTest {
    private static final String ACCENTED = Nets.BROKEN_LOCK.replace("exclusion", "sûreté");

    @AfterEach
    void resetPreferences() {
        Nets.resetPreferences();
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false", "UTF-32LE, true",
        "windows-1252, false"})
    void anyEncodingReadsTheSame(String encoding, boolean withMark) throws CoreException {
        String text = ACCENTED.replace("\n", "\r\n");
        NetEditor editor = NetEditor.open(
                Nets.write("Modèle 1.PN", ((withMark ? "\uFEFF" : "") + text).getBytes(Charset.forName(encoding))));
        assertEquals(text, editor.text());
        editor.awaitStatuses("violated in 2 steps");
        Nets.awaitVerdicts(editor.file(), "error 9: Property 'sûreté' is violated in 2 steps");
    }

    @Test
    void pastedSymbolsAreSavedInAFileThatWasWindows1252() throws Exception {
        NetEditor editor = NetEditor.open(Nets.write("net.pn", ACCENTED.getBytes("windows-1252")));
        String pasted = ACCENTED.replace(">= 2", "≥ 3").replace("->", "→").replace("\n", "\r");
        editor.setText(pasted);
        editor.save();
        editor.awaitStatuses("proved");
        assertEquals(pasted, TextFiles.read(editor.file().getLocation().toFile().toPath()));
    }

    @Test
    void aFamilyPastTheLimitIsRefusedAtItsLine() throws CoreException {
        NetEditor editor = NetEditor.on(Nets.LOCK + "place huge[1000000000]\n");
        Nets.awaitMarker(editor.file(), "error 10:", "");
        Ui.await("the error in the text", () -> !editor.errors().isEmpty());
    }

    @Test
    void nestingPastTheLimitIsRefusedAtItsLine() throws CoreException {
        NetEditor editor = NetEditor.on("const N = " + "(\n".repeat(5000) + "1" + ")\n".repeat(5000));
        Nets.awaitMarker(editor.file(), "error", "nest");
    }

    @Test
    void aNetTooHardForTheHeapIsUnknownAndTheNextIsProved() throws CoreException {
        Nets.preferences().putInt(Settings.TIMEOUT, 3600);
        // The tokens can be shared among the sources of the transfers in too many ways.
        NetEditor editor = NetEditor.on("""
                place here = 1, there, left, right, heap
                property all: never heap >= 1000000000
                transition go: here -> there + left
                transition back: there -> here + right
                transition gather: here -> 0
                    transfer left -> heap, right -> heap
                """);
        Nets.awaitMarker(editor.file(), "warning 2: Property 'all' is unknown", "memory");
        editor.setText(Nets.LOCK);
        editor.save();
        editor.awaitStatuses("proved");
    }

    @Test
    void aFilePastTheLimitIsRefusedUnread() throws Exception {
        IFile file = Nets.plainProject().getFile("huge.pn");
        try (RandomAccessFile sparse = new RandomAccessFile(file.getLocation().toFile(), "rw")) {
            sparse.setLength(1L << 30);
        }
        file.refreshLocal(IResource.DEPTH_ZERO, null);
        Nets.build();
        Nets.awaitMarker(file, "error 1:", "limit of 64 MiB");
    }
}
