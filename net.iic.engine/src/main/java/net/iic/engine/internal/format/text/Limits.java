package net.iic.engine.internal.format.text;

/** The sizes past which input is refused. {@code docs/limits.md} states them for users. */
public final class Limits {
    /** The bytes of a streamed file, after decompression. */
    public static final long FILE_BYTES = 512L << 20;
    /** The bytes of a file that is held in memory as text. */
    public static final long TEXT_BYTES = 64L << 20;
    /** The largest number; the next one stands for "any". */
    public static final long NUMBER = Long.MAX_VALUE - 1;
    /** The characters of a name or a label. */
    public static final int NAME_LENGTH = 65_536;
    /** The message for a name past {@link #NAME_LENGTH}. */
    public static final String TOO_LONG = "the name or label is longer than the limit of " + NAME_LENGTH
            + " characters";
    /** The nesting of XML elements, and of loops in a certificate. */
    public static final int DEPTH = 200;
    /** The attributes of one XML element. */
    public static final int ATTRIBUTES = 1_000;
    /** The shared and local states that a {@code .tts} file may declare together. */
    public static final int THREAD_STATES = 2_000_000;
    /** The comparisons that a target may expand to in a {@code .spec} file that we write. */
    public static final int TARGET_ATOMS = 2_000_000;
    /** The characters at the start of a file that tell whether it is a net. */
    public static final int RECOGNIZED_CHARACTERS = 1 << 16;
    /** The warnings that are kept for one file. */
    public static final int WARNINGS = 100;

    private Limits() {
    }
}
