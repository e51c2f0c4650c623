package net.iic.engine.internal.format.pnml;

import net.iic.engine.format.InputException;
import net.iic.engine.internal.format.text.Messages;
import net.iic.engine.internal.format.text.Numbers;
import net.iic.engine.internal.format.text.Texts;
import net.iic.engine.internal.format.xml.Elements;

/**
 * Reads the numbers of tokens in one net: {@code 2}, Renew's {@code [];[]}, or PIPE's {@code Default,2} as long as one
 * colour is in use.
 */
final class Counts {
    /** Stands for a number that a file does not give. */
    static final long ABSENT = -1;

    private final Elements xml;
    private String colour;

    Counts(Elements xml) {
        this.xml = xml;
    }

    /** Returns the number in a label, or {@link #ABSENT} if the label is empty. */
    long of(String label) throws InputException {
        long plain = Numbers.natural(label);
        if (plain >= 0 || label.isEmpty()) {
            return label.isEmpty() ? ABSENT : plain;
        }
        if (isBlackTokens(label)) {
            return label.split(";").length;
        }
        return label.indexOf(',') < 0 ? number(label.strip()) : perColour(label);
    }

    /** Returns a capacity, or {@link #ABSENT} for any tool's way to say that there is none. */
    long capacity(String label) throws InputException {
        long capacity = Numbers.isUnlimited(label) ? 0 : of(label);
        return capacity == 0 ? ABSENT : capacity;
    }

    /** Tells whether a label lists tokens one by one, as Renew does. Several such labels add up. */
    static boolean isBlackTokens(String label) {
        if (!label.startsWith("[")) {
            return false;
        }
        for (String token : label.split(";")) {
            if (!token.replace(" ", "").strip().equals("[]")) {
                return false;
            }
        }
        return true;
    }

    /** Merges two statements of one number. */
    long agreed(long one, long other, String what) throws InputException {
        if (one >= 0 && other >= 0 && one != other) {
            throw xml.error("there are two " + what + ", " + one + " and " + other);
        }
        return Math.max(one, other);
    }

    private long perColour(String label) throws InputException {
        String[] parts = label.split(",", -1);
        if (parts.length % 2 != 0 || parts[0].strip().matches("[-+]?\\d*|[\\[(].*")) {
            throw notANumber(label);
        }
        long total = 0;
        for (int index = 0; index < parts.length; index += 2) {
            long count = number(parts[index + 1].strip());
            if (count > 0) {
                String name = parts[index].strip();
                if (total > 0 || colour != null && !colour.equals(name)) {
                    throw xml.error(Messages.coloured(
                            "it has tokens of " + Texts.quote(colour) + " and of " + Texts.quote(name)));
                }
                colour = name;
                total = count;
            }
        }
        return total;
    }

    private long number(String text) throws InputException {
        long value = Numbers.natural(text.substring(text.startsWith("+") ? 1 : 0,
                text.endsWith(".0") ? text.length() - 2 : text.length()));
        if (value < 0) {
            throw value == Numbers.TOO_LARGE ? xml.error(Numbers.PAST_LIMIT) : notANumber(text);
        }
        return value;
    }

    private InputException notANumber(String text) {
        return xml.error(text.contains("`") ? Messages.coloured("it has the multiset " + Texts.quote(text))
                : "expected a whole number of tokens, 0 or more, but found " + Texts.quote(text));
    }
}
