package net.iic.dsl.ui.internal.views.trace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import net.iic.diagram.internal.draw.Overlay;
import net.iic.diagram.internal.graph.Node;
import net.iic.dsl.ui.internal.views.Moment;
import net.iic.dsl.ui.internal.views.run.Firing;
import net.iic.dsl.ui.internal.views.run.Replay;
import net.iic.dsl.ui.internal.views.run.Sequence;
import net.iic.dsl.ui.internal.views.run.Witnesses;
import net.iic.dsl.ui.internal.views.run.Words;
import net.iic.engine.model.Net;
import net.iic.engine.model.Property;
import net.iic.engine.model.Simulator;
import net.iic.engine.model.Step;

/** Says what belongs in the columns and cells of a trace's table. Immutable. */
public final class Explorer {
    /** Up to this many columns keep the order of the file; more are ordered by what they have to say. */
    private static final int FEW_COLUMNS = 8;
    private static final int NAMES_IN_A_LOOP = 4;
    /** The diagram of a large net prefers the transitions this near to the selected step. */
    private static final int NEARBY_STEPS = 20;
    private static final int WITNESSES_IN_FOCUS = 2;

    private final Replay replay;
    private final Net net;
    private final Property property;
    private final Set<Node> witnesses;
    /** All places and channels: the witnesses, then those that change, then the rest. */
    private final List<Node> ranked;
    /** The number of those before the rest. */
    private final int telling;
    private final String summary;

    public Explorer(Replay replay, Property property) {
        this.replay = replay;
        this.property = property;
        net = replay.net();
        witnesses = Witnesses.of(property.target(), replay.stateAt(replay.length()));
        List<Node> stores = new ArrayList<>(witnesses);
        replay.changed().stream().filter(store -> !witnesses.contains(store)).forEach(stores::add);
        telling = stores.size();
        Stream.concat(IntStream.range(0, net.places().size()).mapToObj(Node::place),
                IntStream.range(0, net.channels().size()).mapToObj(Node::channel))
                .filter(store -> !replay.changes(store) && !witnesses.contains(store)).forEach(stores::add);
        ranked = List.copyOf(stores);
        summary = (reachesAGoal() ? "Reached " : "Violated ")
                + (replay.length() == 0 ? "at the start" : "in " + Words.count(replay.length(), "step")) + ". "
                + Words.processes(net, replay.trace().initial());
    }

    public Replay replay() {
        return replay;
    }

    public Property property() {
        return property;
    }

    /** Tells whether the trace ends in a state that is wanted, and not in one that breaks the property. */
    public boolean reachesAGoal() {
        return property.kind() == Property.Kind.POSSIBLE;
    }

    /** Returns the places and channels that, in the last state, break the property or are its goal. */
    public Set<Node> witnesses() {
        return witnesses;
    }

    /** Says how long the trace is, and how many processes it needs. */
    public String summary() {
        return summary;
    }

    /**
     * Chooses the columns.
     *
     * @param hideUnchanged leaves out what no step changes, unless it breaks the property
     * @param filter parts of names, separated by commas, of which a column must contain one; case is ignored
     */
    public List<Node> columns(boolean hideUnchanged, String filter) {
        List<String> parts = Stream.of(filter.toLowerCase(Locale.ROOT).split(",")).map(String::strip)
                .filter(part -> !part.isEmpty()).toList();
        List<Node> columns = ranked.subList(0, hideUnchanged ? telling : ranked.size());
        if (!parts.isEmpty()) {
            columns = columns.stream()
                    .filter(store -> parts.stream().anyMatch(store.label(net).toLowerCase(Locale.ROOT)::contains))
                    .toList();
        }
        return columns.size() > FEW_COLUMNS ? columns
                : columns.stream().sorted(Comparator.comparing(Node::kind).thenComparing(Node::index)).toList();
    }

    /** Works out what happens in a row. */
    public Line read(Row row) {
        return read(row, replay.stateAt(row.from()));
    }

    /** Like {@link #read(Row)}, for a caller that has the state before the row and no further use for it. */
    Line read(Row row, Simulator before) {
        Set<Node> marked = row.to() == replay.length() ? witnesses : Set.of();
        if (row instanceof Row.Single single) {
            Firing firing = Firing.take(net, before, single.step());
            return new Line(before, firing.changed(), marked, firing.notes(net));
        }
        Simulator after = replay.stateAt(row.to());
        Set<Node> changed = new LinkedHashSet<>();
        if (row.from() < row.to()) {
            replay.changed().stream().filter(store -> Firing.differs(store, before, after)).forEach(changed::add);
        }
        return new Line(after, changed, marked, "");
    }

    /** Returns the state after a row, for the diagram. */
    public Moment moment(Row row) {
        Line line = read(row);
        List<Node> transitions = row.from() == row.to() ? List.of() : transitions(row);
        Set<Node> fired = new HashSet<>(transitions);
        fired.addAll(line.changed());
        Overlay overlay = new Overlay(Optional.of(line.state()), fired, reachesAGoal() ? line.marked() : Set.of(),
                reachesAGoal() ? Set.of() : line.marked(), Set.of());
        List<Node> focus = new ArrayList<>(transitions);
        line.marked().stream().limit(WITNESSES_IN_FOCUS).forEach(focus::add);
        for (long distance = 0; distance < NEARBY_STEPS; distance++) {
            for (long position : new long[] {row.to() + distance, row.to() - 1 - distance}) {
                if (position >= 0 && position < replay.length()) {
                    focus.add(Node.transition(replay.firingAt(position).transition()));
                }
            }
        }
        String caption = property.name() + ", step " + Words.number(row.to()) + " of " + Words.number(replay.length())
                + (transitions.isEmpty() ? "" : ": " + action(row))
                + (line.notes().isEmpty() ? "" : " (" + line.notes() + ")");
        return new Moment(net, overlay, focus.stream().distinct().toList(), caption, node -> { });
    }

    /** Returns the name of a row's transition, or what its loop repeats. */
    public String action(Row row) {
        if (row instanceof Row.Single single) {
            return nameOf(single.step());
        }
        if (!(row instanceof Row.Rounds rounds)) {
            return "(initial state)";
        }
        if (rounds.whole()) {
            return loop(rounds.count(), rounds.round());
        }
        String first = Words.number(rounds.first() + 1);
        return rounds.count() == 1 ? "round " + first
                : "rounds " + first + "–" + Words.number(rounds.first() + rounds.count());
    }

    /** Returns the number of a row's step, or the range of its steps. */
    public String number(Row row) {
        return row instanceof Row.Rounds rounds ? Words.number(rounds.from() + 1) + "–" + Words.number(rounds.end())
                : Words.number(row.to());
    }

    /** Returns the transitions that a row stands for, each once. */
    public List<Node> transitions(Row row) {
        Set<Node> found = new LinkedHashSet<>();
        if (row instanceof Row.Single single) {
            found.add(Node.transition(single.step().transition()));
        } else if (row instanceof Row.Rounds rounds) {
            collect(rounds.round(), found);
        }
        return new ArrayList<>(found);
    }

    private static void collect(Sequence steps, Set<Node> found) {
        for (int index = 0; index < steps.size(); index++) {
            if (steps.step(index) instanceof Step.Fire firing) {
                found.add(Node.transition(firing.transition()));
            } else {
                collect(steps.round(index), found);
            }
        }
    }

    private String loop(long times, Sequence round) {
        String body = Words.some(round.size(), NAMES_IN_A_LOOP, index -> round.step(index) instanceof Step.Repeat inner
                ? loop(inner.times(), round.round(index)) : nameOf((Step.Fire) round.step(index)));
        return Words.number(times) + " × " + (round.size() == 1 ? body : "(" + body + ")");
    }

    private String nameOf(Step.Fire firing) {
        return net.transitions().get(firing.transition()).label();
    }

    /**
     * What a row shows.
     *
     * @param state after the row
     * @param changed the places and channels that the row changes
     * @param marked the {@link Explorer#witnesses()}, if the row ends the trace
     * @param notes lost messages and transferred tokens
     */
    public record Line(Simulator state, Set<Node> changed, Set<Node> marked, String notes) {
    }
}
