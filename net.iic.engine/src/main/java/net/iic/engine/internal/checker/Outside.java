package net.iic.engine.internal.checker;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

import net.iic.engine.evidence.Invariant;
import net.iic.engine.evidence.Invariant.Bound;
import net.iic.engine.evidence.Invariant.Exclusion;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Word;

/** The states outside an invariant: those that cover an excluded entry or break a bound. */
final class Outside {
    /** A binary search costs about as much as looking up this many places. */
    private static final int LARGE = 4;

    private final Node excluded = new Node(0);
    private final List<Bound> bounds;
    private final Map<Integer, List<Weight>> weightsByPlace = new HashMap<>();
    /** The most tokens on each place that break no bound by themselves. */
    private final Map<Integer, Long> capacity = new HashMap<>();
    private final long[] room;
    private final long[] roomValidIn;
    private long query;

    Outside(Invariant invariant, Runnable pulse) {
        for (Exclusion exclusion : invariant.excluded()) {
            pulse.run();
            Node node = excluded;
            for (int entry = 0; entry < exclusion.tokens().size(); entry++) {
                node = node.child(exclusion.tokens().place(entry), exclusion.tokens().count(entry));
            }
            node.end(exclusion.words());
        }
        bounds = invariant.bounds();
        room = new long[bounds.size()];
        roomValidIn = new long[bounds.size()];
        for (int bound = 0; bound < bounds.size(); bound++) {
            Tokens weights = bounds.get(bound).weights();
            for (int entry = 0; entry < weights.size(); entry++) {
                pulse.run();
                weightsByPlace.computeIfAbsent(weights.place(entry), place -> new ArrayList<>())
                        .add(new Weight(bound, weights.count(entry)));
                capacity.merge(weights.place(entry), Math.floorDiv(bounds.get(bound).max(), weights.count(entry)),
                        Math::min);
            }
        }
    }

    boolean contains(Tokens tokens, List<Word> words) {
        return covers(excluded, tokens, 0, words) || breaksBound(tokens);
    }

    /**
     * Counts down from each bound's limit, so that no product or sum can overflow. The place that is in most bounds is
     * looked up only in those that another place touches; its capacity answers for the rest.
     */
    private boolean breaksBound(Tokens tokens) {
        int busiest = -1;
        int most = 0;
        for (int entry = 0; entry < tokens.size() && !bounds.isEmpty(); entry++) {
            List<Weight> weights = weightsByPlace.get(tokens.place(entry));
            if (weights != null && tokens.count(entry) > capacity.get(tokens.place(entry))) {
                return true;
            }
            if (weights != null && weights.size() > most) {
                busiest = entry;
                most = weights.size();
            }
        }
        query++;
        for (int entry = 0; entry < tokens.size() && busiest >= 0; entry++) {
            List<Weight> weights = entry == busiest ? null : weightsByPlace.get(tokens.place(entry));
            for (int slot = 0; weights != null && slot < weights.size(); slot++) {
                int index = weights.get(slot).bound();
                if (roomValidIn[index] != query) {
                    roomValidIn[index] = query;
                    Bound bound = bounds.get(index);
                    room[index] = bound.max() - tokens.count(busiest) * bound.weights().get(tokens.place(busiest));
                }
                room[index] -= tokens.count(entry) * weights.get(slot).factor();
                if (room[index] < 0) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean covers(Node root, Tokens tokens, int first, List<Word> words) {
        Node node = root;
        int from = first;
        // Entries can have thousands of places, so the walk recurses only where it has a choice.
        while (node != null) {
            if (node.endsBelow(words)) {
                return true;
            }
            Node next = null;
            int nextFrom = 0;
            int unseen = node.children.size();
            int[] entries = node.entriesToVisit(tokens, from);
            int visits = entries == null ? tokens.size() - from : entries.length;
            for (int visit = 0; visit < visits && unseen > 0; visit++) {
                int entry = entries == null ? from + visit : entries[visit];
                Node child = node.children.get(tokens.place(entry));
                unseen -= child == null ? 0 : 1;
                for (; child != null; child = child.sibling) {
                    if (child.count > tokens.count(entry)) {
                        continue;
                    }
                    if (next != null && covers(next, tokens, nextFrom, words)) {
                        return true;
                    }
                    next = child;
                    nextFrom = entry + 1;
                }
            }
            node = next;
            from = nextFrom;
        }
        return false;
    }

    private record Weight(int bound, long factor) {
    }

    /** A trie of the excluded entries, by place and count; siblings have the same place and different counts. */
    private static final class Node {
        private final long count;
        private Map<Integer, Node> children = Map.of();
        private Node sibling;
        private List<List<Word>> endings = List.of();

        Node(long count) {
            this.count = count;
        }

        Node child(int place, long tokens) {
            if (children.isEmpty()) {
                children = new HashMap<>(2);
            }
            for (Node child = children.get(place); child != null; child = child.sibling) {
                if (child.count == tokens) {
                    return child;
                }
            }
            Node child = new Node(tokens);
            child.sibling = children.put(place, child);
            return child;
        }

        /** Returns the entries of a large marking at which this node has children, or null if all are to be tried. */
        int[] entriesToVisit(Tokens tokens, int from) {
            if (tokens.size() - from < LARGE * (children.size() + 1)) {
                return null;
            }
            int[] entries = new int[children.size()];
            int size = 0;
            for (int place : children.keySet()) {
                int low = from;
                for (int high = tokens.size() - 1; low < high;) {
                    int middle = low + high >>> 1;
                    low = tokens.place(middle) < place ? middle + 1 : low;
                    high = tokens.place(middle) < place ? high : middle;
                }
                entries[size] = low;
                size += tokens.place(low) == place ? 1 : 0;
            }
            return Arrays.copyOf(entries, size);
        }

        void end(List<Word> words) {
            if (endings.isEmpty()) {
                endings = new ArrayList<>(1);
            }
            endings.add(words);
        }

        boolean endsBelow(List<Word> contents) {
            for (List<Word> ending : endings) {
                boolean all = true;
                for (Word word : ending) {
                    all &= word.occursIn(Preimage.messages(contents, word.channel()));
                }
                if (all) {
                    return true;
                }
            }
            return false;
        }
    }
}
