package net.iic.dsl.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

import net.iic.dsl.InvariantLine;
import net.iic.engine.Judgement;
import net.iic.engine.Verdict;
import net.iic.engine.evidence.Justification;
import net.iic.engine.model.Claim;

/** Joins the parts of an {@link Explanation} into lines of plain text, for a terminal or a hover. */
public final class EvidenceText {
    private static final int MOST_LINES = 12;
    /** A small net's deadlock is told whole. */
    private static final int MOST_WAITS = 24;
    /** A fact under a {@code forall} seldom fits one line of a terminal, and half of it is of no use. */
    private static final int LONGEST_LINE = 240;

    private final Explanation explanation;
    private final Judgement judgement;
    private final Justification evidence;
    private final Detail detail;
    private final List<String> lines = new ArrayList<>();

    private EvidenceText(Explanation explanation, Detail detail) {
        this.explanation = explanation;
        this.detail = detail;
        judgement = explanation.judgement();
        evidence = judgement.evidence();
    }

    /** Returns the lines. They hold names as they are, so a terminal must still guard against control characters. */
    public static List<String> of(Explanation explanation, Detail detail) {
        Optional<Judgement.Unknown> unknown = explanation.judgement().unknown();
        if (unknown.isPresent()) {
            return List.of(unknown.get().explanation());
        }
        EvidenceText text = new EvidenceText(explanation, detail);
        text.addTrace();
        text.addConclusion();
        text.addProof();
        return text.lines;
    }

    private void addTrace() {
        // Where every place is bounded, the run to the highest bound would crowd out the bounds themselves.
        boolean isAside = judgement.claim() instanceof Claim.Bounded && judgement.verdict() == Verdict.HOLDS;
        if (!Explanation.hasTellingRun(judgement) || isAside && !detail.isFull()) {
            return;
        }
        long length = evidence.trace().get().length();
        String title = judgement.verdict() == Verdict.VIOLATED ? "Counterexample"
                : judgement.claim() instanceof Claim.Reachability ? "Example" : "Highest value";
        lines.add(title + (length == Long.MAX_VALUE ? " in more than " : " in ") + Wording.plainCount(length, "step")
                + (evidence.loop().isEmpty() ? "" : " and a loop") + ", checked:");
        lines.addAll(TraceText.lines(explanation.text(), evidence, detail));
    }

    private void addConclusion() {
        Optional<String> conclusion = explanation.conclusion();
        if (conclusion.isEmpty()) {
            return;
        }
        lines.add(conclusion.get());
        List<Wait> waits = explanation.waits();
        addIndented(waits.size(), MOST_WAITS,
                index -> explanation.text().transition(waits.get(index).transition()) + " " + waits.get(index).text());
        List<String> bounds = explanation.placeBounds(detail);
        addIndented(bounds.size(), MOST_LINES, bounds::get);
        if (detail.isFull() && evidence.transitions().size() > ConclusionText.LISTED + 1) {
            addIndented(evidence.transitions().size(), MOST_LINES,
                    index -> explanation.text().transition(evidence.transitions().get(index)));
        }
    }

    private void addProof() {
        if (!explanation.hasProof()) {
            return;
        }
        List<InvariantLine> facts = explanation.facts();
        if (facts.isEmpty() && evidence.trace().isPresent() && !Explanation.hasTellingRun(judgement)
                && evidence.cause().isEmpty()) {
            // An open place needs no proof beyond the conclusion, and this one speaks of a run that is not shown.
            return;
        }
        if (evidence.proof().isPresent()) {
            lines.add("Proof, checked: " + evidence.proof().get().summary());
            if (explanation.factsFollowTrace() && !facts.isEmpty()) {
                lines.add(Explanation.AFTER_THE_RUN);
            }
        } else if (facts.isEmpty()) {
            lines.add("No state at all meets the condition.");
        } else {
            lines.add(explanation.factsFollowTrace() ? "Invariant from there on, checked:" : "Invariant, checked:");
        }
        addIndented(facts.size(), MOST_LINES, index -> facts.get(index).text());
    }

    private void addIndented(int size, int most, IntFunction<String> line) {
        int shown = detail.isFull() || size <= most + 1 ? size : most;
        for (int index = 0; index < shown; index++) {
            lines.add("  " + Wording.abridge(line.apply(index), detail.limit(LONGEST_LINE)));
        }
        if (shown < size) {
            lines.add("  ... and " + (size - shown) + " more lines" + detail.advice());
        }
    }
}
