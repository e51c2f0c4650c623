package net.iic.dsl.ui.internal.views.trace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.iic.diagram.Node;
import net.iic.diagram.Overlay;
import net.iic.dsl.Element;
import net.iic.dsl.internal.report.Explanation;
import net.iic.dsl.internal.report.Firing;
import net.iic.dsl.internal.report.NetText;
import net.iic.dsl.internal.report.Replay;
import net.iic.dsl.internal.report.Sequence;
import net.iic.dsl.internal.report.Wait;
import net.iic.dsl.internal.report.Wording;
import net.iic.dsl.ui.internal.views.Nodes;
import net.iic.dsl.ui.internal.views.SelectedState;
import net.iic.engine.Verdict;
import net.iic.engine.model.Simulator;
import net.iic.engine.model.Step;

/** Says what belongs in the columns and cells of a trace's table. Immutable. */
public final class Explorer {
    /** Up to this many columns keep the order of the file; more are ordered by what they have to say. */
    private static final int FEW_COLUMNS = 8;
    private static final int NAMES_IN_A_LOOP = 4;
    private static final int CHANGES_IN_A_CELL = 6;
    /** The diagram of a large net prefers the transitions this near to the selected step. */
    private static final int NEARBY_STEPS = 20;
    private static final int HIGHLIGHTS_IN_FOCUS = 2;
    /** Stands before each step of the loop that shows a place to be unbounded. */
    private static final String PUMPING = "↻ ";

    private final Explanation explanation;
    private final Replay replay;
    private final NetText text;
    private final Set<Element> highlights;
    private final List<Step.Loss> lastLosses;
    private final long loopStart;
    private final List<Wait> waits;
    /** All places and channels: the highlighted ones, then those that change, then the rest. */
    private final List<Element> ranked;
    /** The number of those before the rest. */
    private final int telling;

    /**
     * Replays the run of an explanation that has one.
     *
     * @throws CancellationException if cancelled
     */
    public Explorer(Explanation explanation, BooleanSupplier cancellation) {
        this.explanation = explanation;
        text = explanation.text();
        replay = new Replay(text.net(), explanation.run().orElseThrow(), cancellation);
        highlights = explanation.highlights();
        lastLosses = explanation.judgement().evidence().lostAtEnd();
        loopStart = explanation.loopStart().orElse(Long.MAX_VALUE);
        waits = explanation.waits();
        Set<Element> stores = new LinkedHashSet<>(highlights);
        stores.removeIf(element -> element.kind() == Element.Kind.TRANSITION);
        stores.addAll(replay.changed());
        telling = stores.size();
        addAll(Element.Kind.PLACE, text.net().places().size(), stores);
        addAll(Element.Kind.CHANNEL, text.net().channels().size(), stores);
        ranked = List.copyOf(stores);
    }

    public Explanation explanation() {
        return explanation;
    }

    public Replay replay() {
        return replay;
    }

    public NetText text() {
        return text;
    }

    /** Tells whether the trace ends in a state that is wanted, and not in one that breaks the claim. */
    public boolean reachesAGoal() {
        return explanation.judgement().verdict() == Verdict.HOLDS;
    }

    /** Returns the nodes that, in the last state, break the claim or are its goal. */
    public Set<Element> highlights() {
        return highlights;
    }

    /** Returns what each transition waits for, if the trace ends in a deadlock. */
    public List<Wait> waits() {
        return waits;
    }

    /** Returns the rows, with each loop in one row or unfolded as far as a table can take. */
    public TraceRows rows(boolean fold) {
        TraceRows rows = fold ? TraceRows.folded(replay.steps()) : TraceRows.unfolded(replay.steps());
        return lastLosses.isEmpty() ? rows : rows.withLosses(replay.length());
    }

    /**
     * Chooses the columns.
     *
     * @param hideUnchanged leaves out what no step changes, unless it breaks the claim
     * @param filter parts of names, separated by commas, of which a column must contain one; case is ignored
     */
    public List<Element> columns(boolean hideUnchanged, String filter) {
        List<String> parts = Stream.of(filter.toLowerCase(Locale.ROOT).split(",")).map(String::strip)
                .filter(part -> !part.isEmpty()).toList();
        List<Element> columns = ranked.subList(0, hideUnchanged ? telling : ranked.size());
        if (!parts.isEmpty()) {
            columns = columns.stream()
                    .filter(store -> parts.stream().anyMatch(text.label(store).toLowerCase(Locale.ROOT)::contains))
                    .toList();
        }
        return columns.size() > FEW_COLUMNS ? columns
                : columns.stream().sorted(Comparator.comparing(Element::kind).thenComparing(Element::index)).toList();
    }

    /** Works out what happens in a row. */
    public Line read(Row row) {
        return read(row, replay.stateAt(row.from()));
    }

    /** Like {@link #read(Row)}, for a caller that has the state before the row and no further use for it. */
    Line read(Row row, Simulator before) {
        boolean isLast = lastLosses.isEmpty() ? row.to() == replay.length() : row instanceof Row.Losses;
        Set<Element> marked = isLast ? highlights : Set.of();
        if (row instanceof Row.Single single) {
            Firing firing = Firing.take(text.net(), before, single.step());
            return new Line(before, firing.changed(), marked, firing.effect(text, CHANGES_IN_A_CELL),
                    firing.notes(text));
        }
        Simulator after = replay.stateAt(row.to());
        losses(row).forEach(loss -> after.lose(loss.channel(), loss.position()));
        Set<Element> changed = new LinkedHashSet<>(text.differences(before, after));
        String effect = row instanceof Row.Start ? text.state(after, CHANGES_IN_A_CELL)
                : row instanceof Row.Losses ? Wording.list(lastLosses.stream().map(text::loss).toList(),
                        CHANGES_IN_A_CELL) : text.effect(before, after, CHANGES_IN_A_CELL);
        return new Line(after, changed, marked, effect, "");
    }

    /** Returns the messages that a row loses without a firing. */
    public List<Step.Loss> losses(Row row) {
        return row instanceof Row.Losses ? lastLosses : List.of();
    }

    /** Returns the state after a row, for the diagram. */
    public SelectedState state(Row row) {
        Line line = read(row);
        List<Element> transitions = row.from() == row.to() ? List.of() : transitions(row);
        Set<Node> fired = Nodes.of(transitions);
        List<Node> focus = new ArrayList<>(fired);
        fired.addAll(Nodes.of(line.changed()));
        Set<Node> marked = Nodes.of(line.marked());
        Overlay overlay = new Overlay(Optional.of(line.state()), fired, reachesAGoal() ? marked : Set.of(),
                reachesAGoal() ? Set.of() : marked, Set.of());
        marked.stream().limit(HIGHLIGHTS_IN_FOCUS).forEach(focus::add);
        for (long distance = 0; distance < NEARBY_STEPS; distance++) {
            for (long position : new long[] {row.to() + distance, row.to() - 1 - distance}) {
                if (position >= 0 && position < replay.length()) {
                    focus.add(Node.transition(replay.firingAt(position).transition()));
                }
            }
        }
        String caption = explanation.judgement().claim().name() + ", step " + Wording.number(row.to()) + " of "
                + Wording.number(replay.length()) + (fired.isEmpty() ? "" : ": " + action(row))
                + (line.notes().isEmpty() ? "" : " (" + line.notes() + ")");
        return new SelectedState(text.net(), overlay, focus.stream().distinct().toList(), caption, node -> { });
    }

    /** Returns the name of a row's transition, or what its loop repeats. */
    public String action(Row row) {
        String sign = row.from() >= loopStart ? PUMPING : "";
        if (row instanceof Row.Single single) {
            return sign + text.transition(single.step().transition());
        }
        if (!(row instanceof Row.Rounds rounds)) {
            return row instanceof Row.Start ? "(initial state)" : "(messages are lost)";
        }
        if (rounds.whole()) {
            List<Step> round = IntStream.range(0, rounds.round().size()).mapToObj(rounds.round()::step).toList();
            return sign + text.step(new Step.Repeat(rounds.count(), round), NAMES_IN_A_LOOP);
        }
        String first = Wording.number(rounds.first() + 1);
        return sign + (rounds.count() == 1 ? "round " + first
                : "rounds " + first + "–" + Wording.number(rounds.first() + rounds.count()));
    }

    /** Returns the number of a row's step, or the range of its steps. */
    public String number(Row row) {
        if (row instanceof Row.Rounds rounds) {
            return Wording.number(rounds.from() + 1) + "–" + Wording.number(rounds.end());
        }
        return row instanceof Row.Losses ? "end" : Wording.number(row.to());
    }

    /** Returns the transitions that a row stands for, each once. */
    public List<Element> transitions(Row row) {
        Set<Element> found = new LinkedHashSet<>();
        if (row instanceof Row.Single single) {
            found.add(new Element(Element.Kind.TRANSITION, single.step().transition()));
        } else if (row instanceof Row.Rounds rounds) {
            collect(rounds.round(), found);
        }
        return new ArrayList<>(found);
    }

    private static void collect(Sequence steps, Set<Element> found) {
        for (int index = 0; index < steps.size(); index++) {
            if (steps.step(index) instanceof Step.Fire firing) {
                found.add(new Element(Element.Kind.TRANSITION, firing.transition()));
            } else {
                collect(steps.round(index), found);
            }
        }
    }

    private static void addAll(Element.Kind kind, int count, Set<Element> stores) {
        IntStream.range(0, count).forEach(index -> stores.add(new Element(kind, index)));
    }

    /**
     * What a row shows.
     *
     * @param state after the row
     * @param changed the places and channels that the row changes
     * @param marked the {@link Explorer#highlights()}, if the row ends the trace
     * @param effect what the row does, in a few words; for the initial state, what it holds
     * @param notes lost messages and transferred tokens
     */
    public record Line(Simulator state, Set<Element> changed, Set<Element> marked, String effect, String notes) {
    }
}
