package net.iic.engine.internal.format.pnml;

import java.util.Locale;
import java.util.Optional;

/** The kinds of arc that we know. Only a normal arc's direction matters. */
enum ArcKind {
    NORMAL, INHIBITOR, RESET, READ, BOTH_WAYS;

    /** Looks up a kind by any tool's word for it. */
    static Optional<ArcKind> called(String word) {
        return Optional.ofNullable(switch (word.strip().toLowerCase(Locale.ROOT)) {
            case "normal", "regular", "ordinary", "timed" -> NORMAL;
            case "inhibitor", "tapninhibitor" -> INHIBITOR;
            case "reset" -> RESET;
            case "read", "test" -> READ;
            case "biflow", "both" -> BOTH_WAYS;
            default -> null;
        });
    }
}
