package net.iic.engine.internal.format.xml;

import java.util.Arrays;

/** The name of an element or an attribute. */
final class Name {
    private final byte[] bytes;
    private final String qualified;
    private final String local;

    private Name(byte[] bytes) {
        this.bytes = bytes;
        // Interned, the strings equal the readers' constants at the first comparison.
        qualified = Characters.decode(bytes, 0, bytes.length).intern();
        local = qualified.substring(qualified.indexOf(':') + 1).intern();
    }

    /** Returns it as it is written. */
    String qualified() {
        return qualified;
    }

    /** Returns it without its prefix. */
    String local() {
        return local;
    }

    /** Returns the number of its bytes. */
    int length() {
        return bytes.length;
    }

    /** Tells whether a text has these bytes from an index on. The text must end in a byte that no name has. */
    boolean standsAt(byte[] text, int start) {
        byte[] own = bytes;
        for (int index = 0; index < own.length; index++) {
            if (own[index] != text[start + index]) {
                return false;
            }
        }
        return true;
    }

    /** Spares decoding the few names that a file repeats all through. */
    static final class Cache {
        private static final int BITS = 10;

        private final Name[] recent = new Name[1 << BITS];

        Name of(byte[] text, int start, int end, int hash) {
            int slot = (hash ^ hash >>> BITS) & recent.length - 1;
            Name name = recent[slot];
            if (name == null || name.bytes.length != end - start || !name.standsAt(text, start)) {
                name = new Name(Arrays.copyOfRange(text, start, end));
                recent[slot] = name;
            }
            return name;
        }
    }
}
