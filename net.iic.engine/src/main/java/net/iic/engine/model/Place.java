package net.iic.engine.model;

import java.util.Objects;

/**
 * A place, and the numbers of tokens that it may start with.
 *
 * @param name identifies the place among the places of its net; a member of a family is named like {@code fork[3]}
 * @param label what people call it; the name, unless the file format has both
 * @param least the smallest initial number of tokens
 * @param most the largest initial number of tokens, or {@link #ANY}
 */
public record Place(String name, String label, long least, long most) {
    /** The value of {@link #most()} for a place that may start with any number of tokens. */
    public static final long ANY = Long.MAX_VALUE;

    /** Rejects an empty or negative range of initial tokens, and a {@code least} of {@link #ANY}. */
    public Place {
        Objects.requireNonNull(name);
        Objects.requireNonNull(label);
        if (least < 0 || most < least || least == ANY) {
            throw new IllegalArgumentException("place " + name + " cannot start with " + least + " to " + most);
        }
    }

    /** Returns a place that starts with exactly this many tokens. */
    public static Place exactly(String name, long tokens) {
        return new Place(name, name, tokens, tokens);
    }

    /** Returns an open place: one that starts with any number of tokens from {@code least} up. */
    public static Place atLeast(String name, long least) {
        return new Place(name, name, least, ANY);
    }

    /** Tells whether the initial number of tokens has no upper limit. */
    public boolean isOpen() {
        return most == ANY;
    }
}
