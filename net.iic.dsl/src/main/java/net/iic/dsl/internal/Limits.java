package net.iic.dsl.internal;

/** What a text may ask of the compiler. The language manual states the same figures. */
public final class Limits {
    /** Characters in a text. */
    public static final int TEXT_LENGTH = 64 << 20;
    /** Levels of brackets and parentheses. */
    public static final int NESTING = 200;
    /** Places, transitions, channels, messages and properties together, with families expanded. */
    public static final int ELEMENTS = 2_000_000;
    /** Mentions of places, messages and transitions, with families expanded. */
    public static final int ARCS = 10_000_000;
    /** Combinations of indices that one quantifier, or one family with {@code where}, goes through. */
    public static final int COMBINATIONS = 10_000_000;
    /** Index values tried and operators evaluated, which bounds the time that expansion takes. */
    public static final int STEPS = 100_000_000;
    /** Errors reported for one text, and likewise warnings. */
    public static final int DIAGNOSTICS = 100;
    /** Heap that a declaration needs for each of its tokens, while it is compiled. */
    public static final int BYTES_PER_TOKEN = 200;

    private Limits() {
    }
}
