package net.iic.engine.internal.format;

import java.io.IOException;
import java.io.Reader;
import java.util.Locale;
import java.util.regex.Pattern;

import net.iic.engine.format.FileFormat;
import net.iic.engine.format.Format;
import net.iic.engine.internal.format.text.Limits;
import net.iic.engine.internal.format.text.Source;

/** Tells Petri nets from the other files that share their extensions, by how they start. */
public final class Recognizer {
    private Recognizer() {
    }

    /** See {@link net.iic.engine.format.ModelReader#isNet(java.nio.file.Path)}. */
    public static boolean isNet(Source source) {
        String name = Format.uncompressed(source.name()).toLowerCase(Locale.ROOT);
        try (source) {
            FileFormat format = FileFormat.of(name).orElse(null);
            if (!name.endsWith(".xml") && format != FileFormat.TINA_NET && format != FileFormat.SPEC
                    && format != FileFormat.TTS) {
                return format != null;
            }
            // Looking into a pipe would take its contents away from the reader.
            if (source.file().isPresent() && !source.file().get().toFile().isFile()) {
                return format == FileFormat.SPEC || format == FileFormat.TTS;
            }
            String head = head(source.text());
            if (format == FileFormat.SPEC || format == FileFormat.TTS) {
                return startsLike(head, format == FileFormat.SPEC ? "vars\\b.*" : "\\d+\\s*[\\d|B].*");
            }
            return format == FileFormat.PNML ? isPnml(head) : isTina(head);
        } catch (IOException unreadable) {
            // Whoever goes on to read the file reports the damage, where skipping it would hide a model.
            return true;
        }
    }

    private static String head(Reader text) throws IOException {
        char[] head = new char[Limits.RECOGNIZED_CHARACTERS];
        int length = 0;
        for (int count = 0; count >= 0 && length < head.length; length += Math.max(count, 0)) {
            count = text.read(head, length, head.length - length);
        }
        return new String(head, 0, length);
    }

    /** Matches the first line that is no comment. Without one, the file is no other kind of file either. */
    private static boolean startsLike(String head, String firstLine) {
        for (String line : head.replace('\u00A0', ' ').split("[\r\n]+")) {
            if (!line.isBlank() && !line.strip().startsWith("#")) {
                return line.strip().matches(firstLine);
            }
        }
        return true;
    }

    private static boolean isPnml(String head) {
        int at = head.indexOf('<');
        while (head.startsWith("<?", at) || head.startsWith("<!", at)) {
            int end = head.indexOf(head.startsWith("<!--", at) ? "-->" : ">", at);
            at = end < 0 ? -1 : head.indexOf('<', end);
        }
        return at >= 0 && Pattern.compile("(?s)<([\\w.-]+:)?(pnml[\\s/>]|net[\\s>].*?<([\\w.-]+:)?place[\\s/>])")
                .matcher(head).region(at, head.length()).lookingAt();
    }

    /** Bayesian networks and netlists can start with {@code net} too, so a node or nothing must follow. */
    private static boolean isTina(String head) {
        boolean named = false;
        for (String line : head.split("[\r\n]+")) {
            String[] words = line.replace('\u00A0', ' ').strip().split("\\s+", 2);
            if (words[0].equals("tr") || words[0].equals("pl")) {
                return words.length > 1;
            }
            if (!words[0].matches("(?s)|#.*") && (words.length == 1 || !words[0].matches("net|nt|lb|pr"))) {
                return false;
            }
            named |= words[0].equals("net");
        }
        return named;
    }
}
