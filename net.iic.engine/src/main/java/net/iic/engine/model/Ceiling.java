package net.iic.engine.model;

/**
 * The non-monotone guard {@code place <= most}. An inhibitor arc of weight w is a ceiling of w - 1.
 *
 * @param place the place that is tested
 * @param most the largest number of tokens that passes the test
 */
public record Ceiling(int place, long most) {
    /** Rejects a negative limit. */
    public Ceiling {
        if (most < 0) {
            throw new IllegalArgumentException("a ceiling cannot be negative: " + most);
        }
    }
}
