package net.iic.engine.internal.check;

import java.util.Map;

import net.iic.engine.evidence.Invariant;
import net.iic.engine.internal.net.Run;

/** What a search ends with; it has not been checked yet. */
sealed interface Finding {
    /** Returns the name of the search, for reports. */
    String engine();

    Map<String, Long> statistics();

    /** The target can be reached. */
    record Witness(Run run, String engine, Map<String, Long> statistics) implements Finding {
    }

    /** The target cannot be reached. */
    record Proof(Invariant invariant, String engine, Map<String, Long> statistics) implements Finding {
    }
}
