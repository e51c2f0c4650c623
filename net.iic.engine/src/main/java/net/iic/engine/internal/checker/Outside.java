package net.iic.engine.internal.checker;

import java.util.ArrayList;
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
    private final Node excluded = new Node(0);
    private final List<Bound> bounds;
    private final Map<Integer, List<Weight>> weightsByPlace = new HashMap<>();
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
            }
        }
    }

    boolean contains(Tokens tokens, List<Word> words) {
        return breaksBound(tokens) || covers(excluded, tokens, 0, words);
    }

    /** Counts down from each bound's limit, so that no product or sum can overflow. */
    private boolean breaksBound(Tokens tokens) {
        query++;
        for (int entry = 0; entry < tokens.size() && !bounds.isEmpty(); entry++) {
            for (Weight weight : weightsByPlace.getOrDefault(tokens.place(entry), List.of())) {
                int bound = weight.bound();
                long left = roomValidIn[bound] == query ? room[bound] : bounds.get(bound).max();
                if (tokens.count(entry) > left / weight.factor()) {
                    return true;
                }
                room[bound] = left - tokens.count(entry) * weight.factor();
                roomValidIn[bound] = query;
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
            for (int entry = from; entry < tokens.size() && unseen > 0; entry++) {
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
