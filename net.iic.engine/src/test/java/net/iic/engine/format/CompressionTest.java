package net.iic.engine.format;

import static net.iic.engine.format.Inputs.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A compressed file that is cut or damaged is refused, or still gives the whole text. */
class CompressionTest {
    private static final String FIRST = "place a = 1\n";
    private static final String SECOND = "transition t: a -> a + a\n";

    @TempDir
    private Path folder;

    private byte[] compressed(String name, String text) throws IOException {
        TextFiles.write(folder.resolve(name), true, out -> out.write(text));
        return Files.readAllBytes(folder.resolve(name));
    }

    private byte[] joined(String name, String... parts) throws IOException {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        for (String part : parts) {
            all.write(compressed(name, part));
        }
        return all.toByteArray();
    }

    private static String read(String name, byte[] bytes) throws InputException {
        return TextFiles.read(name, new ByteArrayInputStream(bytes));
    }

    @ParameterizedTest
    @ValueSource(strings = {"m.pn.gz", "m.pn.xz"})
    void aCutInsideAnyPartIsRefused(String name) throws Exception {
        byte[] whole = joined(name, FIRST, SECOND);
        int firstEnd = compressed(name, FIRST).length;
        assertEquals(FIRST + SECOND, read(name, whole));
        for (int length = 0; length < whole.length; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            if (length != firstEnd) {
                assertRefused(1, "cut short", () -> read(name, cut));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"m.pn.gz", "m.pn.xz"})
    void damageToAnyByteLeavesNoOtherText(String name) throws Exception {
        byte[] whole = joined(name, FIRST, SECOND);
        for (int index = 0; index < whole.length; index++) {
            byte[] damaged = whole.clone();
            damaged[index] ^= 0x10;
            try {
                assertEquals(FIRST + SECOND, read(name, damaged), "byte " + index);
            } catch (InputException refusal) {
                assertTrue(refusal.getMessage().matches(".*(damaged|cut short).*"), refusal.getMessage());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"m.lola.gz", "m.lola.xz"})
    void aLargeFileIsCheckedToItsEnd(String name) throws Exception {
        String places = new Random(1).longs(8000, 0, Long.MAX_VALUE).mapToObj(Long::toString)
                .collect(Collectors.joining(", ", "PLACE ", "; MARKING;"));
        Path file = folder.resolve(name);
        compressed(name, places);
        assertEquals(8000, ModelReader.read(file).model().net().places().size());
        for (String text : List.of(places, "?" + places)) {
            byte[] whole = compressed(name, text);
            Files.write(file, Arrays.copyOf(whole, whole.length - 1));
            assertRefused(1, "cut short", () -> ModelReader.read(file));
        }
    }

    @Test
    void aFileThatOnlyHasTheNameIsReadAsItIs() throws InputException {
        assertEquals(FIRST, read("m.pn.gz", FIRST.getBytes(StandardCharsets.UTF_8)));
    }
}
