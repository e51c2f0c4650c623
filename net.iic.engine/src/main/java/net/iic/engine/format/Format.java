package net.iic.engine.format;

import java.util.Locale;
import java.util.Optional;

/** The four formats of the first release. {@link FileFormat} has these and all later ones. */
public enum Format {
    /** IIC's own language. The engine only decodes its text; {@code net.iic.dsl} parses and prints it. */
    PN,
    /** The format of the mist tool. */
    SPEC,
    /** The thread transition systems of the bfc tool. */
    TTS,
    /** ISO/IEC 15909-2, also under the extension {@code .xml}. */
    PNML;

    /** Returns the usual extension, with its dot. */
    public String extension() {
        return ".".concat(name().toLowerCase(Locale.ROOT));
    }

    /** Looks up the format that a file's name or path stands for. */
    public static Optional<Format> of(String fileName) {
        String extension = uncompressed(fileName).substring(stem(fileName).length()).toLowerCase(Locale.ROOT);
        for (Format format : values()) {
            if (format.extension().equals(extension)) {
                return Optional.of(format);
            }
        }
        return extension.equals(".xml") ? Optional.of(PNML) : Optional.empty();
    }

    /** Removes the extension and that of the compression: {@code a.1.spec.xz} becomes {@code a.1}. */
    public static String stem(String fileName) {
        String name = uncompressed(fileName);
        int dot = name.lastIndexOf('.');
        return dot > Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) ? name.substring(0, dot) : name;
    }

    /** Removes a final {@code .gz} or {@code .xz}. */
    public static String uncompressed(String fileName) {
        int start = fileName.length() - ".gz".length();
        boolean compressed = fileName.regionMatches(true, start, ".gz", 0, ".gz".length())
                || fileName.regionMatches(true, start, ".xz", 0, ".xz".length());
        return compressed ? fileName.substring(0, start) : fileName;
    }
}
