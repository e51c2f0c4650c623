package net.iic.engine.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;

import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import net.iic.engine.model.Specification;

/** Any input yields a model or a located message. For a longer run, set {@code iic.rounds} and {@code iic.seed}. */
class FuzzTest {
    private static final String PROPERTIES = "kitchen-properties.xml";
    private static final int ROUNDS = Integer.getInteger("iic.rounds", 1500);
    private static final List<String> PIECES = List.of("0", "1", "7", "9223372036854775806", "99999999999999999999",
            "-", "+", "'", "\"", ",", ";", "|", "/", "<", ">", "&", "&#0;", "[", "]", "{", "}", "#", "\n", "\r", "\0",
            " ~> ", "->", "=", "<!--", "<![CDATA[", "<?", "<!DOCTYPE a [", "<net>", "</page>", "init", "true", "þÿ",
            "x:", "(", ")", "*", "?-", "!", "\\", "/*", "<toolspecific>", "<token/>");

    private final Random random = new Random(Long.getLong("iic.seed", 3));
    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"kitchen.spec", "kitchen.tts", "kitchen.pnml", "kitchen.spec.gz", "kitchen.tts.xz",
        "kitchen.lola", "kitchen.net", "kitchen.ndr", "kitchen.pnpro", "kitchen.tapn", PROPERTIES, Ferry.CERTIFICATE})
    @Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void mutationsNeverCrashAReader(String name) throws Exception {
        String text = Inputs.sample(Format.uncompressed(name));
        TextFiles.write(folder.resolve(name), false, out -> out.write(text));
        String original = Files.readString(folder.resolve(name), ISO_8859_1);
        PrintStream usual = System.err;
        ByteArrayOutputStream noise = new ByteArrayOutputStream();
        System.setErr(new PrintStream(noise, true, UTF_8));
        try {
            for (int round = 0; round < (name.endsWith("z") ? ROUNDS / 10 : ROUNDS); round++) {
                String bytes = original;
                for (int edits = 1 + random.nextInt(3); edits > 0 && !bytes.isEmpty(); edits--) {
                    bytes = mutate(bytes);
                }
                tryReading(name, bytes);
            }
        } finally {
            System.setErr(usual);
        }
        assertEquals("", noise.toString(UTF_8));
    }

    private void tryReading(String name, String bytes) throws Exception {
        try {
            if (name.equals(Ferry.CERTIFICATE)) {
                Certificate.read(Files.writeString(folder.resolve(name), bytes, ISO_8859_1)).verify(Ferry.model(1));
            } else if (name.equals(PROPERTIES)) {
                PropertyFileTest.read(bytes);
            } else {
                Specification model = ModelReader.open(name, new ByteArrayInputStream(bytes.getBytes(ISO_8859_1)),
                        ReadOptions.defaults()).specification();
                for (FileFormat format : List.of(FileFormat.SPEC, FileFormat.PNML, FileFormat.TINA_NET)) {
                    tryWriting(model, format);
                }
            }
        } catch (InputException refusal) {
            assertTrue(refusal.diagnostic().line() > 0 && refusal.diagnostic().column() > 0, bytes);
            assertFalse(refusal.getMessage().matches(".*(Exception|: null).*"), refusal.getMessage());
        } catch (RuntimeException crash) {
            throw new AssertionError(bytes, crash);
        }
    }

    private static void tryWriting(Specification model, FileFormat format) throws Exception {
        try {
            assertFalse(Inputs.write(model, format).isEmpty());
        } catch (ExportException refusal) {
            assertTrue(refusal.getMessage().contains("cannot hold"), refusal.getMessage());
        }
    }

    private String mutate(String bytes) {
        int start = random.nextInt(bytes.length());
        int end = Math.min(bytes.length(), start + random.nextInt(1 << random.nextInt(7)));
        int from = random.nextInt(bytes.length());
        String replacement = switch (random.nextInt(6)) {
            case 0 -> "";
            case 1 -> Character.toString(random.nextInt(256));
            case 2 -> bytes.substring(from, Math.min(bytes.length(), from + random.nextInt(80)));
            case 3 -> bytes.substring(start, end).repeat(2);
            default -> PIECES.get(random.nextInt(PIECES.size()));
        };
        return bytes.substring(0, start) + (random.nextInt(40) == 0 ? "" : replacement + bytes.substring(end));
    }
}
