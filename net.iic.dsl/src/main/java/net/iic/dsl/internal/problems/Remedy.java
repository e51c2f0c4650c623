package net.iic.dsl.internal.problems;

import net.iic.dsl.TextRange;
import net.iic.dsl.internal.symbols.Role;
import net.iic.dsl.internal.symbols.Symbol;

/** What would mend a problem. The editor turns it into edits. */
public sealed interface Remedy {
    /** Other text in place of a range. */
    record Replace(TextRange range, String text) implements Remedy {
    }

    /**
     * A new place, constant or channel.
     *
     * @param rest what follows the name in the declaration
     */
    record Declare(Role role, String name, String rest) implements Remedy {
    }

    /** One more message for a channel. */
    record Carry(Symbol channel, String message) implements Remedy {
    }

    /** A place less. */
    record Remove(Symbol place) implements Remedy {
    }
}
