package net.iic.engine.internal.format.pnml;

import java.util.Locale;

import net.iic.engine.format.InputException;
import net.iic.engine.internal.format.graph.ArcKind;
import net.iic.engine.internal.format.graph.NetBuilder;

/** The types that PNML files give to arcs. Only a normal arc's direction matters. */
enum ArcType {
    NORMAL, INHIBITOR, RESET, READ, BOTH_WAYS;

    /** Looks up a type by any tool's word for it, and returns null for an unknown word. */
    static ArcType called(String word) {
        return switch (word.strip().toLowerCase(Locale.ROOT)) {
            case "normal", "regular", "ordinary", "timed" -> NORMAL;
            case "inhibitor", "tapninhibitor" -> INHIBITOR;
            case "reset" -> RESET;
            case "read", "test" -> READ;
            case "biflow", "both" -> BOTH_WAYS;
            default -> null;
        };
    }

    /** Adds an arc of this type to a net. */
    void addTo(NetBuilder net, boolean fromPlace, int place, int transition, long weight) throws InputException {
        if (this == BOTH_WAYS) {
            net.addArc(ArcKind.INPUT, place, transition, weight);
            net.addArc(ArcKind.OUTPUT, place, transition, weight);
        } else if (this == NORMAL) {
            net.addArc(fromPlace ? ArcKind.INPUT : ArcKind.OUTPUT, place, transition, weight);
        } else {
            net.addArc(ArcKind.valueOf(name()), place, transition, weight);
        }
    }
}
