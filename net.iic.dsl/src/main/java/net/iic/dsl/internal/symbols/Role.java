package net.iic.dsl.internal.symbols;

import java.util.Locale;

/** What a name can stand for. Each role has a name space of its own; for messages, each channel has. */
public enum Role {
    NET, CONSTANT, PLACE, CHANNEL, MESSAGE, TRANSITION, PROPERTY, VARIABLE;

    /** Returns the word for messages to users. */
    public String noun() {
        return this == VARIABLE ? "index" : name().toLowerCase(Locale.ROOT);
    }
}
