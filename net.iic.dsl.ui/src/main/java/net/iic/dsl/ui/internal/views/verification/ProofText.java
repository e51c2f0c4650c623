package net.iic.dsl.ui.internal.views.verification;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.iic.dsl.Element;
import net.iic.dsl.InvariantLine;
import net.iic.dsl.TextRange;
import net.iic.dsl.internal.report.Detail;
import net.iic.dsl.internal.report.Explanation;
import net.iic.dsl.internal.report.NetText;
import net.iic.dsl.internal.report.Wording;
import net.iic.dsl.ui.internal.verification.SavedFile;
import net.iic.dsl.ui.internal.views.Widgets;
import net.iic.engine.Overview;
import net.iic.engine.evidence.Invariant;
import net.iic.engine.evidence.Justification;
import net.iic.engine.evidence.Limit;
import net.iic.engine.model.Tokens;

/**
 * A proof or the bounds of the places, as lines of the language, cut to what a text widget can take.
 *
 * @param headline says what the lines show
 * @param lines all of them, worded on demand
 * @param shown the first lines
 * @param text what the widget holds: one line for each of {@code shown}
 * @param insertable the indices of the shown lines that would make a new property of the file
 * @param footer counts the lines, and names the engine
 */
record ProofText(String headline, List<InvariantLine> lines, List<InvariantLine> shown, String text, BitSet insertable,
        String footer) {
    static final ProofText NOTHING = new ProofText("", List.of(), List.of(), "", new BitSet(), "");

    private static final int MOST_LINES = 10_000;
    private static final int LONGEST_LINE = 1000;
    /** Comparing a line with the claims means compiling it, and in a longer proof hardly any line is the claim. */
    private static final int MOST_COMPARED_LINES = 50;
    private static final int LISTED_PLACES = 12;

    /** Words the proof of a judgement, after the dead transitions or the bounds that it is about. */
    static ProofText of(Explanation explanation, SavedFile source, BooleanSupplier cancellation) {
        Justification evidence = explanation.judgement().evidence();
        List<InvariantLine> remarks = new ArrayList<>();
        if (evidence.trace().isEmpty()) {
            evidence.transitions().forEach(transition -> remarks.add(dead(explanation.text(), transition)));
        }
        explanation.placeBounds(Detail.FULL).forEach(bound -> remarks.add(remark(bound)));
        String headline = explanation.summary() + (explanation.hasProof() ? " " + explanation.proofSummary() : "");
        return cut(headline, joined(remarks, source.facts(evidence)),
                explanation.factsFollowTrace() ? Optional.empty() : Optional.of(source), explanation.statistics(),
                cancellation);
    }

    /** Words the limit of each place. */
    static ProofText ofBounds(Overview overview, SavedFile source, BooleanSupplier cancellation) {
        NetText text = new NetText(overview.questions().net());
        Map<Integer, Limit> limits = overview.placeBounds();
        List<InvariantLine> remarks = new ArrayList<>();
        addPlaces("unbounded", overview.unboundedPlaces()::contains, text, remarks);
        addPlaces("not settled", place -> !limits.containsKey(place) && !overview.unboundedPlaces().contains(place),
                text, remarks);
        addPlaces("the least bound may be lower", place -> limits.containsKey(place) && !limits.get(place).isExact(),
                text, remarks);
        Invariant bounds = new Invariant(List.of(), List.of(), limits.entrySet().stream()
                .map(limit -> new Invariant.Bound(Tokens.of(limit.getKey(), 1), limit.getValue().most())).toList());
        return cut("The most tokens that each place can have. An independent checker confirmed each line.",
                joined(remarks, source.facts(Justification.of(bounds))), Optional.of(source), "", cancellation);
    }

    /** Returns the names in the visible part of a line of the widget. */
    List<InvariantLine.Mention> mentions(int line) {
        return line >= shown.size() ? List.of()
                : shown.get(line).mentions().stream().takeWhile(name -> name.range().end() <= LONGEST_LINE).toList();
    }

    Optional<InvariantLine.Mention> mentionAt(int line, int column) {
        return mentions(line).stream().filter(name -> name.range().touches(column)).findFirst();
    }

    /** Returns all lines in full. */
    String wholeText() {
        return lines.stream().map(line -> line.text() + System.lineSeparator()).collect(Collectors.joining());
    }

    /** Takes as {@code target} the file that the lines could be added to. */
    private static ProofText cut(String headline, List<InvariantLine> lines, Optional<SavedFile> target,
            String statistics, BooleanSupplier cancellation) {
        List<InvariantLine> shown = new ArrayList<>();
        BitSet insertable = new BitSet();
        for (int index = 0; index < Math.min(lines.size(), MOST_LINES); index++) {
            if (cancellation.getAsBoolean()) {
                throw new CancellationException();
            }
            InvariantLine line = lines.get(index);
            shown.add(line);
            insertable.set(index, !line.claim().isEmpty() && target.flatMap(SavedFile::compilation).isPresent()
                    && (index >= MOST_COMPARED_LINES || !OwnClaims.include(target.get(), line)));
        }
        String size = lines.isEmpty() ? "" : Wording.count(lines.size(), "line")
                + (shown.size() < lines.size() ? " (the first " + Wording.number(shown.size()) + " shown)" : "");
        return new ProofText(headline, lines, shown,
                shown.stream().map(line -> Widgets.clip(line.text(), LONGEST_LINE)).collect(Collectors.joining("\n")),
                insertable, size + (size.isEmpty() || statistics.isEmpty() ? "" : " · ") + statistics);
    }

    /** Leaves the facts to be worded on demand, since there may be millions. */
    private static List<InvariantLine> joined(List<InvariantLine> remarks, List<InvariantLine> facts) {
        return new AbstractList<>() {
            @Override
            public InvariantLine get(int index) {
                return index < remarks.size() ? remarks.get(index) : facts.get(index - remarks.size());
            }

            @Override
            public int size() {
                return remarks.size() + facts.size();
            }
        };
    }

    private static void addPlaces(String heading, IntPredicate test, NetText text, List<InvariantLine> remarks) {
        List<String> names = IntStream.range(0, text.net().places().size()).filter(test).mapToObj(text::place).toList();
        if (!names.isEmpty()) {
            remarks.add(remark(heading + ": " + Wording.list(names, LISTED_PLACES)));
        }
    }

    private static InvariantLine remark(String text) {
        return new InvariantLine("// " + text, "", List.of());
    }

    private static InvariantLine dead(NetText text, int transition) {
        String start = "// dead: ";
        String name = text.transition(transition);
        return new InvariantLine(start + name, "", List.of(new InvariantLine.Mention(
                new TextRange(start.length(), name.length()), new Element(Element.Kind.TRANSITION, transition))));
    }
}
