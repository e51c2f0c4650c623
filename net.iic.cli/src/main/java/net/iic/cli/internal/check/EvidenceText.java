package net.iic.cli.internal.check;

import java.util.ArrayList;
import java.util.List;

import net.iic.cli.internal.io.Words;
import net.iic.dsl.InvariantLine;
import net.iic.dsl.Pn;
import net.iic.engine.Judgement;
import net.iic.engine.Verdict;
import net.iic.engine.evidence.Trace;
import net.iic.engine.model.Net;

/** Words an answer, a line at a time. */
final class EvidenceText {
    private static final int MOST_LINES = 12;
    private static final int LONGEST_LINE = 110;

    private EvidenceText() {
    }

    /** Returns the lines; unless {@code full}, long evidence is abridged. */
    static List<String> of(Net net, Judgement result, boolean full) {
        List<String> lines = new ArrayList<>();
        if (result.evidence().trace().isPresent()) {
            Trace trace = result.evidence().trace().get();
            lines.add((result.verdict() == Verdict.VIOLATED ? "Counterexample" : "Example")
                    + (trace.length() == Long.MAX_VALUE ? " in more than " : " in ")
                    + Words.count(trace.length(), "step") + ", checked:");
            lines.addAll(new TraceText(net, full).lines(trace));
        } else if (result.evidence().invariant().isPresent()) {
            addInvariant(lines, Pn.describe(result.evidence().invariant().get(), net), full);
        } else {
            result.unknown().ifPresent(unknown -> lines.add(unknown.explanation()));
            result.evidence().proof().ifPresent(proof -> lines.add(proof.summary()));
        }
        return lines;
    }

    private static void addInvariant(List<String> lines, List<InvariantLine> invariant, boolean full) {
        lines.add(invariant.isEmpty() ? "No state at all meets the condition." : "Invariant, checked:");
        int shown = full || invariant.size() <= MOST_LINES + 1 ? invariant.size() : MOST_LINES;
        for (int index = 0; index < shown; index++) {
            String text = invariant.get(index).text();
            lines.add("  " + (full ? text : Words.abridge(text, LONGEST_LINE)));
        }
        if (shown < invariant.size()) {
            lines.add("  ... and " + (invariant.size() - shown) + " more lines; --full shows them");
        }
    }
}
