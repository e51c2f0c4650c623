package net.iic.engine.internal.format.xml;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.Set;

import net.iic.engine.format.InputException;
import net.iic.engine.internal.format.text.Limits;
import net.iic.engine.internal.format.text.Texts;

/** Reads start tags. It compares each with the {@link TagShape}s of recent ones, and parses it only if none fits. */
final class StartTags {
    private static final int GROUPS = 256;
    private static final int SHAPES_IN_A_GROUP = 8;

    private final Window in;
    /** Recent shapes, in groups by the first letters of the name, each with the most recent first. */
    private final TagShape[] shapes = new TagShape[GROUPS * SHAPES_IN_A_GROUP];
    /** The start and the end of each value in the last tag. */
    private final int[] bounds = new int[2 * Limits.ATTRIBUTES];

    StartTags(Window in) {
        this.in = in;
    }

    /** Moves past the tag that starts at the window's position. */
    TagShape read() throws InputException {
        byte[] bytes = in.bytes;
        int start = in.position;
        int group = (31 * bytes[start + 1] + bytes[start + 2] & GROUPS - 1) * SHAPES_IN_A_GROUP;
        TagShape shape = shapes[group];
        int end = shape == null ? -1 : shape.match(bytes, start, bounds);
        if (end < 0) {
            return otherShape(group);
        }
        in.position = end;
        return shape;
    }

    /** Reads a tag that differs from the most recent one of its group, and moves its shape to the front. */
    private TagShape otherShape(int group) throws InputException {
        int rank = 0;
        int end = -1;
        while (end < 0 && rank < SHAPES_IN_A_GROUP - 1 && shapes[group + rank] != null) {
            rank++;
            end = shapes[group + rank] == null ? -1 : shapes[group + rank].match(in.bytes, in.position, bounds);
        }
        TagShape shape = end < 0 ? parse() : shapes[group + rank];
        in.position = Math.max(in.position, end);
        if (end >= 0 || shape.isReusable()) {
            System.arraycopy(shapes, group, shapes, group + 1, rank);
            shapes[group] = shape;
        }
        return shape;
    }

    private TagShape parse() throws InputException {
        int start = in.position++;
        in.name();
        int nameEnd = in.position;
        Set<String> attributes = new LinkedHashSet<>();
        int next = in.skipSpace();
        while (next != '>' && next != '/') {
            String name = in.name();
            if (attributes.size() == Limits.ATTRIBUTES) {
                throw in.fatal(in.position, "the element has more attributes than the limit of " + Limits.ATTRIBUTES);
            }
            parseValue(name, attributes.size());
            if (!attributes.add(name)) {
                throw in.malformed(in.position - 1, "the attribute " + Texts.quote(name) + " is given twice");
            }
            next = in.skipSpace();
        }
        if (next == '/' && in.bytes[++in.position] != '>') {
            throw in.unexpected("'>'");
        }
        return new TagShape(in.bytes, start, nameEnd, ++in.position, new ArrayList<>(attributes), bounds);
    }

    private void parseValue(String name, int index) throws InputException {
        if (in.skipSpace() != '=') {
            throw in.unexpected("'='");
        }
        in.position++;
        int quote = in.skipSpace();
        if (quote != '"' && quote != '\'') {
            throw in.unexpected("a value in quotes");
        }
        bounds[2 * index] = ++in.position;
        for (; in.bytes[in.position] != quote; in.position++) {
            if (in.bytes[in.position] < ' ') {
                in.count(in.position);
            } else if (in.bytes[in.position] == '<') {
                throw in.unexpected("the end of the value of " + Texts.quote(name));
            }
        }
        bounds[2 * index + 1] = in.position++;
    }

    /** Returns the value of an attribute of the last tag. */
    String value(int index) throws InputException {
        return in.string(bounds[2 * index], bounds[2 * index + 1], true);
    }

    /** Returns the number of the id in an attribute of the last tag, or -1 if it needs decoding or is too long. */
    int valueAsId(int index, Ids ids) {
        int start = bounds[2 * index];
        int end = bounds[2 * index + 1];
        return end - start > Limits.NAME_LENGTH ? -1 : ids.numberOf(in.bytes, start, end, true);
    }
}
