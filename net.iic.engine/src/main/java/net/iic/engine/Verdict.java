package net.iic.engine;

import java.util.Locale;

/** What became of a property. */
public enum Verdict {
    /** The property is true, and the evidence was checked. */
    HOLDS,
    /** The property is false, and the evidence was checked. */
    VIOLATED,
    /** There is no answer; {@link Answer.Unknown} says why. */
    UNKNOWN;

    /** Returns the word that reports use. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
