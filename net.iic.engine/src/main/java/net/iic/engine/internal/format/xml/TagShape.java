package net.iic.engine.internal.format.xml;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;

/**
 * A start tag without the values of its attributes, such as {@code <arc source="" target=""/>}. A large file repeats a
 * few shapes, and comparing a tag with one is much quicker than parsing it.
 */
final class TagShape {
    private final String name;
    private final String[] attributeNames;
    private final byte[] skeleton;
    /** Where in the skeleton each value belongs; and last, its length. */
    private final int[] gaps;
    private final byte[] spelling;
    private final boolean selfClosing;

    /**
     * Takes the shape of a tag that has been parsed.
     *
     * @param start the index of its {@code <}, which the name follows up to {@code nameEnd}
     * @param end the index after its {@code >}
     * @param bounds the start and the end of each value
     */
    TagShape(byte[] text, int start, int nameEnd, int end, List<String> attributes, int[] bounds) {
        String qualified = Characters.decode(text, start + 1, nameEnd);
        // Interned, the names equal the readers' constants at the first comparison.
        name = qualified.substring(qualified.indexOf(':') + 1).intern();
        attributeNames = new String[attributes.size()];
        gaps = new int[attributeNames.length + 1];
        ByteArrayOutputStream kept = new ByteArrayOutputStream();
        int from = start;
        for (int index = 0; index < gaps.length; index++) {
            boolean last = index == attributeNames.length;
            kept.write(text, from, (last ? end : bounds[2 * index]) - from);
            gaps[index] = kept.size();
            if (!last) {
                attributeNames[index] = attributes.get(index).intern();
                from = bounds[2 * index + 1];
            }
        }
        skeleton = kept.toByteArray();
        spelling = Arrays.copyOfRange(text, start + 1, nameEnd);
        selfClosing = text[end - 2] == '/';
    }

    /**
     * Compares the tag at an index with this shape, and notes where its values start and end. The text must have
     * another {@code <} after the tag's own.
     *
     * @return the index after the tag; or -1 if it differs, or a value has more than printable ASCII
     */
    int match(byte[] text, int start, int[] bounds) {
        byte[] own = skeleton;
        int at = start;
        int index = 0;
        for (int gap = 0; true; gap++) {
            for (int end = gaps[gap]; index < end; index++) {
                if (own[index] != text[at++]) {
                    return -1;
                }
            }
            if (index == own.length) {
                return at;
            }
            bounds[2 * gap] = at;
            int quote = own[index];
            for (int next = text[at]; next != quote; next = text[++at]) {
                if (next < ' ' || next == '<') {
                    return -1;
                }
            }
            bounds[2 * gap + 1] = at;
        }
    }

    /** Returns the index after the element's name if the text has that at an index, or else -1. */
    int matchName(byte[] text, int start) {
        byte[] own = spelling;
        for (int index = 0; index < own.length; index++) {
            if (own[index] != text[start + index]) {
                return -1;
            }
        }
        return start + own.length;
    }

    /** Returns the element's name, without its prefix. */
    String name() {
        return name;
    }

    /** Returns the element's name as it is written. */
    String qualifiedName() {
        return Characters.decode(spelling, 0, spelling.length);
    }

    /** Returns the names of the attributes, with their prefixes, in an array that stays ours. */
    String[] attributeNames() {
        return attributeNames;
    }

    boolean isSelfClosing() {
        return selfClosing;
    }

    /** Tells whether the skeleton is all printable ASCII, so that a match leaves no lines to count. */
    boolean isReusable() {
        for (byte next : skeleton) {
            if (next < ' ') {
                return false;
            }
        }
        return true;
    }
}
