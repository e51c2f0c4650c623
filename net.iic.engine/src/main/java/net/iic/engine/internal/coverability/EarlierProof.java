package net.iic.engine.internal.coverability;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

import net.iic.engine.evidence.Invariant;
import net.iic.engine.evidence.Invariant.Bound;
import net.iic.engine.evidence.Invariant.Exclusion;
import net.iic.engine.internal.analysis.Facts;
import net.iic.engine.internal.analysis.KeptBounds;
import net.iic.engine.internal.ic3.UpwardClosedSet;
import net.iic.engine.internal.net.CompiledNet;
import net.iic.engine.internal.net.NetHints;
import net.iic.engine.internal.net.NetState;
import net.iic.engine.internal.net.NetSystem;
import net.iic.engine.internal.net.Producers;
import net.iic.engine.internal.net.Rule;
import net.iic.engine.internal.net.Sums;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Word;
import net.iic.engine.wsts.WellStructuredSystem.Predecessor;

/**
 * What is left of the invariant of an earlier version of the net or the question: its largest part that is inductive
 * now, found by dropping lines until all others pass (Flanagan and Leino's Houdini). Nothing in it is trusted.
 */
final class EarlierProof {
    private final CompiledNet net;
    private final Facts facts;
    private final Budget budget;
    private final NetSystem system;
    private final UpwardClosedSet<NetState> excluded;
    private final List<Line> lines = new ArrayList<>();
    private final Map<Object, Line> lineOf = new IdentityHashMap<>();
    private KeptBounds bounds;

    /** The net must track the {@link #usableSums usable sums} of the invariant. */
    EarlierProof(Invariant earlier, CompiledNet net, Facts facts, Budget budget) {
        this.net = net;
        this.facts = facts;
        this.budget = budget;
        system = new NetSystem(net, net.rules(facts.liveTransitions()), budget);
        excluded = new UpwardClosedSet<>(system, new NetHints(net), budget);
        read(earlier);
        indexBounds();
        for (List<Line> suspects = lines; !suspects.isEmpty();) {
            suspects = dropFailures(suspects);
        }
    }

    /** Returns the sums of an invariant that can still stand for places. */
    static List<Tokens> usableSums(Invariant earlier, Net net, Budget budget) {
        List<Tokens> sums = new ArrayList<>(earlier.sums());
        sums.removeIf(sum -> sum.isEmpty() || sum.place(sum.size() - 1) >= net.places().size()
                || !Sums.canTrack(net, sum, budget));
        return sums;
    }

    /** Returns the excluded states that are still inductive, together with the {@link #bounds} and the facts. */
    List<NetState> lemmas() {
        return lines.stream().filter(line -> line.state != null && !line.dropped).map(line -> line.state).toList();
    }

    List<Bound> bounds() {
        return bounds.all();
    }

    /** Returns the excluded states that are no longer inductive. Most are still unreachable, for some new reason. */
    List<NetState> doubtful() {
        return lines.stream().filter(line -> line.state != null && line.dropped).map(line -> line.state).toList();
    }

    private void read(Invariant earlier) {
        int[] placeOfSum = earlier.sums().stream().mapToInt(net.sums()::placeOf).toArray();
        for (Bound bound : earlier.bounds()) {
            Tokens weights = translate(bound.weights(), placeOfSum);
            // The limit is taken afresh, so that a bound outlives a change to the initial marking.
            long limit = weights == null ? Place.ANY : initialValue(weights);
            if (limit != Place.ANY) {
                add(new Line(null, new Bound(weights, limit)));
            }
        }
        for (Exclusion exclusion : earlier.excluded()) {
            Tokens tokens = translate(exclusion.tokens(), placeOfSum);
            NetState state = tokens == null || !areKnown(exclusion.words()) ? null
                    : new NetState(tokens, exclusion.words());
            if (state != null && !system.isBelowInitial(state) && facts.blocker(tokens) == null) {
                add(new Line(state, null));
                excluded.add(state);
            }
        }
    }

    private long initialValue(Tokens weights) {
        try {
            return net.mostInitially(weights);
        } catch (ArithmeticException tooLarge) {
            return Place.ANY;
        }
    }

    private void add(Line line) {
        lines.add(line);
        lineOf.put(line.state != null ? line.state : line.bound, line);
    }

    /** Returns the tokens with the sums where the net has them, or null if it lacks one of their places. */
    private Tokens translate(Tokens tokens, int[] placeOfSum) {
        int places = net.net().places().size();
        budget.spend(16 + tokens.size());
        if (tokens.isEmpty() || tokens.place(tokens.size() - 1) < places) {
            return tokens;
        }
        for (int entry = 0; entry < tokens.size(); entry++) {
            int sum = tokens.place(entry) - places;
            if (sum >= placeOfSum.length || sum >= 0 && placeOfSum[sum] < 0) {
                return null;
            }
        }
        return Sums.renumber(tokens, places, placeOfSum);
    }

    /** Tells whether words are of the net's messages, and in the form that a {@link NetState} has them. */
    private boolean areKnown(List<Word> words) {
        int previous = -1;
        for (Word word : words) {
            if (word.channel() <= previous || word.channel() >= net.net().channels().size()) {
                return false;
            }
            previous = word.channel();
            int messages = net.net().channels().get(previous).messages().size();
            if (word.messages().isEmpty() || word.messages().stream().anyMatch(sent -> sent < 0 || sent >= messages)) {
                return false;
            }
        }
        return true;
    }

    private void indexBounds() {
        bounds = new KeptBounds(net.places(), budget);
        lines.stream().filter(line -> line.bound != null && !line.dropped).forEach(line -> bounds.add(line.bound));
    }

    /** Returns the lines that rested on a dropped one. */
    private List<Line> dropFailures(List<Line> suspects) {
        Set<Line> next = new LinkedHashSet<>();
        boolean boundDropped = false;
        List<Line> failed = suspects.stream().filter(line -> !line.dropped && !isInductive(line)).toList();
        for (Line line : failed) {
            line.dropped = true;
            next.addAll(line.dependents);
            boundDropped |= line.bound != null;
            if (line.state != null) {
                excluded.remove(line.state);
            }
        }
        if (boundDropped) {
            indexBounds();
        }
        return new ArrayList<>(next);
    }

    private boolean isInductive(Line line) {
        try {
            if (line.state != null) {
                for (Predecessor<NetState> predecessor : system.predecessors(line.state)) {
                    if (!line.state.isBelow(predecessor.state()) && !isOutside(predecessor.state(), line)) {
                        return false;
                    }
                }
                return true;
            }
            Producers.Cursor rules = system.producers().of(new NetState(line.bound.weights()));
            for (Rule rule = rules.next(); rule != null; rule = rules.next()) {
                budget.tick();
                if (rule.mayRaise(line.bound.weights()) && !isOutside(new NetState(rule.guard()), line)) {
                    return false;
                }
            }
            return true;
        } catch (ArithmeticException tooLarge) {
            return false;
        }
    }

    private boolean isOutside(NetState state, Line dependent) {
        if (facts.blocker(state.tokens()) != null) {
            return true;
        }
        Object reason = excluded.witness(state);
        Line line = lineOf.get(reason != null ? reason : bounds.brokenBy(state.tokens()));
        if (line != null && (line.dependents.isEmpty() || line.dependents.peekLast() != dependent)) {
            budget.retain(Long.BYTES);
            line.dependents.add(dependent);
        }
        return line != null;
    }

    /** An excluded state or a bound; the other is null. */
    private static final class Line {
        private final NetState state;
        private final Bound bound;
        private final Deque<Line> dependents = new ArrayDeque<>(1);
        private boolean dropped;

        Line(NetState state, Bound bound) {
            this.state = state;
            this.bound = bound;
        }
    }
}
