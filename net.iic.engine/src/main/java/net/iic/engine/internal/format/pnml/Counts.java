package net.iic.engine.internal.format.pnml;

import net.iic.engine.format.InputException;
import net.iic.engine.internal.format.text.Cursor;
import net.iic.engine.internal.format.text.Limits;
import net.iic.engine.internal.format.text.Texts;
import net.iic.engine.internal.format.xml.Elements;

/** Reads the numbers of tokens in one net: {@code 2}, or PIPE's {@code Default,2} as long as one colour is in use. */
final class Counts {
    private final Elements xml;
    private String colour;

    Counts(Elements xml) {
        this.xml = xml;
    }

    /** Returns the number in a label, or {@code absent} if the label is null or empty. */
    long of(String label, long absent) throws InputException {
        if (label == null || label.isEmpty()) {
            return absent;
        }
        if (label.indexOf(',') < 0) {
            return number(label.strip());
        }
        String[] parts = label.split(",", -1);
        if (parts.length % 2 != 0 || parts[0].strip().matches("[-+]?\\d*")) {
            throw notANumber(label);
        }
        long total = 0;
        for (int index = 0; index < parts.length; index += 2) {
            long count = number(parts[index + 1].strip());
            if (count > 0) {
                String name = parts[index].strip();
                if (total > 0 || colour != null && !colour.equals(name)) {
                    throw xml.coloured("it has tokens of " + Texts.quote(colour) + " and of " + Texts.quote(name));
                }
                colour = name;
                total = count;
            }
        }
        return total;
    }

    private long number(String text) throws InputException {
        int start = text.startsWith("+") ? 1 : 0;
        int end = text.endsWith(".0") ? text.length() - 2 : text.length();
        if (start >= end) {
            throw notANumber(text);
        }
        long value = 0;
        for (int index = start; index < end; index++) {
            if (!Cursor.isDigit(text.charAt(index))) {
                throw notANumber(text);
            }
            int digit = text.charAt(index) - '0';
            if (value > (Limits.NUMBER - digit) / 10) {
                throw xml.error("the number is larger than the limit of " + Limits.NUMBER);
            }
            value = 10 * value + digit;
        }
        return value;
    }

    private InputException notANumber(String text) {
        return text.contains("`") ? xml.coloured("it has the multiset " + Texts.quote(text))
                : xml.error("expected a whole number of tokens, 0 or more, but found " + Texts.quote(text));
    }
}
