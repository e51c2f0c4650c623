package net.iic.engine.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static net.iic.engine.format.Inputs.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import net.iic.engine.model.Model;

/** However a file was saved, it means the same. */
class EncodingTest {
    private static final String MARK = Character.toString(0xFEFF);
    private static final String NO_BREAK_SPACE = Character.toString(0xA0);

    private static Reading read(String name, byte[] bytes) throws InputException {
        return ModelReader.read(name, new ByteArrayInputStream(bytes), ReadOptions.defaults());
    }

    @ParameterizedTest
    @ValueSource(strings = {"kitchen.spec", "kitchen.tts", "kitchen.pnml", "kitchen.lola", "kitchen.net",
        "kitchen.ndr", "kitchen.pnpro", "kitchen.tapn"})
    void encodingsDoNotMatter(String name) throws Exception {
        String text = Inputs.sample(name);
        Reading expected = Inputs.read(name, text);
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
            assertEquals(expected, read(name, text.getBytes(charset)), charset);
            assertEquals(expected, read(name, (MARK + text).getBytes(charset)), charset + " with a mark");
        }
        assertEquals(expected, read(name, text.getBytes("windows-1252")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"kitchen.spec", "kitchen.tts", "kitchen.pnml", "kitchen.lola", "kitchen.net",
        "kitchen.ndr", "kitchen.pnpro", "kitchen.tapn"})
    void blanksAndLineEndsDoNotMatter(String name) throws Exception {
        String text = Inputs.sample(name);
        for (String variant : List.of(text.replace("\n", "\r\n"), text.replace("\n", "\r"), text.strip(), "\n\n" + text,
                text.replace("  ", "\t"), text.replaceAll("(?<!fire) ", NO_BREAK_SPACE))) {
            assertEquals(Inputs.read(name, text), Inputs.read(name, variant));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void linesAreCountedAlike(String end) {
        assertRefused(3, "'?'", () -> Inputs.read("m.spec", "vars # one" + end + end + "?"));
        assertRefused(3, "'?'", () -> Inputs.read("m.tts", "1 1 # one" + end + end + "?"));
        assertRefused(3, "'id'", () -> Inputs.read("m.pnml", "<?xml version='1.0'?>" + end + "<net>" + end + "<place/>"
                + "</net>"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"kitchen.spec", "kitchen.tts", "kitchen.pnml", "kitchen.lola", "kitchen.net",
        "kitchen.ndr", "kitchen.pnpro", "kitchen.tapn"})
    void compressionCaseAndLocaleDoNotMatter(String name, @TempDir Path folder) throws Exception {
        String text = Inputs.sample(name);
        Model expected = Inputs.read(name, text).model();
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            for (String compression : List.of("", ".gz", ".xz")) {
                Path file = folder.resolve(("my " + name + compression).toUpperCase(Locale.ROOT));
                TextFiles.write(file, false, out -> out.write(text));
                assertEquals(expected, ModelReader.read(file).model());
                assertEquals(text, TextFiles.read(file));
            }
        } finally {
            Locale.setDefault(usual);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"m.spec.gz", "m.spec.xz", "m.pnml.gz", "m.pnml.xz"})
    void aTruncatedArchiveIsNoShorterNet(String name, @TempDir Path folder) throws Exception {
        Path file = folder.resolve(name);
        String text = Inputs.sample(Format.uncompressed(name).replace("m.", "kitchen.")) + "\n".repeat(200_000);
        TextFiles.write(file, false, out -> out.write(text));
        byte[] whole = Files.readAllBytes(file);
        assertRefused(1, "cut short", () -> read(name, Arrays.copyOf(whole, whole.length - 3)));
    }

    @Test
    void charactersSurviveTheEdgesOfBuffers() throws Exception {
        String text = "a" + "é→𝔸".repeat(40_000);
        for (Charset charset : List.of(UTF_8, Charset.forName("UTF-16"))) {
            assertEquals(text, TextFiles.read("m.pn", new ByteArrayInputStream(text.getBytes(charset))));
        }
        String western = "€é".repeat(40_000);
        assertEquals(western, TextFiles.read("m.pn", new ByteArrayInputStream(western.getBytes("windows-1252"))));
    }

    @Test
    void xmlMayDeclareAnotherCodePage() throws Exception {
        byte[] bytes = "<?xml version='1.0' encoding='windows-1251'?><net id='сеть'/>".getBytes("windows-1251");
        assertEquals("сеть", read("m.pnml", bytes).model().net().name());
    }
}
