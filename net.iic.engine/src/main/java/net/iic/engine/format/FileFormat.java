package net.iic.engine.format;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A format of model files. A file's name tells its format, in any case and before any {@code .gz} or {@code .xz}.
 *
 * <p>There is one object for each format, so {@code ==} compares them. A later release may add formats, which is why
 * this is no enum; {@link Format} has the first four.
 */
public final class FileFormat {
    /** IIC's own language. The engine only decodes its text; {@code net.iic.dsl} parses and prints it. */
    public static final FileFormat PN = new FileFormat("IIC", ".pn");
    /** The format of the mist tool. */
    public static final FileFormat SPEC = new FileFormat("mist", ".spec");
    /** The thread transition systems of the bfc tool. */
    public static final FileFormat TTS = new FileFormat("bfc", ".tts");
    /** ISO/IEC 15909-2, also under the extension {@code .xml}. */
    public static final FileFormat PNML = new FileFormat("PNML", ".pnml", ".xml");
    /** The place/transition nets of LoLA, in the syntax of its first or second version. */
    public static final FileFormat LOLA = new FileFormat("LoLA", ".lola");
    /** Tina's textual format. */
    public static final FileFormat TINA_NET = new FileFormat("Tina", ".net");
    /** The drawings of Tina's editor. */
    public static final FileFormat TINA_NDR = new FileFormat("Tina drawing", ".ndr");
    /** The projects of GreatSPN's editor. */
    public static final FileFormat GREATSPN = new FileFormat("GreatSPN", ".pnpro");
    /** TAPAAL's models, with their components and queries. */
    public static final FileFormat TAPAAL = new FileFormat("TAPAAL", ".tapn");

    private static final List<FileFormat> ALL = List.of(PN, SPEC, TTS, PNML, LOLA, TINA_NET, TINA_NDR, GREATSPN,
            TAPAAL);

    private final String title;
    private final List<String> extensions;

    private FileFormat(String title, String... extensions) {
        this.title = title;
        this.extensions = List.of(extensions);
    }

    /** Returns the formats that this release knows. */
    public static List<FileFormat> all() {
        return ALL;
    }

    /** Looks up the format that a file's name or path stands for. */
    public static Optional<FileFormat> of(String fileName) {
        String extension = Format.uncompressed(fileName).substring(Format.stem(fileName).length());
        for (FileFormat format : ALL) {
            if (format.extensions.contains(extension.toLowerCase(Locale.ROOT))) {
                return Optional.of(format);
            }
        }
        return Optional.empty();
    }

    /** Returns the same format as an object of this class. */
    public static FileFormat of(Format format) {
        return of(format.extension()).orElseThrow();
    }

    /** Returns the name of the tool or standard, for menus and messages. */
    public String title() {
        return title;
    }

    /** Returns the usual extension, with its dot. */
    public String extension() {
        return extensions.get(0);
    }

    /** Returns all extensions, the usual one first. */
    public List<String> extensions() {
        return extensions;
    }

    /** Tells whether IIC writes the format: {@link #PN} by the language's printer, the others by a writer here. */
    public boolean isWritable() {
        return this == PN || this == SPEC || this == PNML || this == TINA_NET;
    }

    /** Tells whether a file can hold separate nets, among which {@link ReadOptions#withNet} chooses. */
    public boolean mayHoldSeveralNets() {
        return this == PNML || this == GREATSPN;
    }

    @Override
    public String toString() {
        return title + " (" + extension() + ")";
    }
}
