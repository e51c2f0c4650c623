package net.iic.engine.internal.checker;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;

import net.iic.engine.model.Ceiling;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.model.Transition;
import net.iic.engine.model.Word;

/**
 * One transition read backwards. The three vectors include the invariant's sums as further places.
 *
 * @param transition the transition as it was written
 * @param guard the least marking at which it may fire
 * @param consume what it takes before its transfers
 * @param produce what it adds after them
 */
record Preimage(Transition transition, Tokens guard, Tokens consume, Tokens produce) {
    static List<Integer> messages(List<Word> words, int channel) {
        for (Word word : words) {
            if (word.channel() == channel) {
                return word.messages();
            }
        }
        return List.of();
    }

    /** Returns the least channel contents from which the step can end with {@code after} in the channels. */
    List<Word> wordsBefore(List<Word> after) {
        if (transition.sends().isEmpty() && transition.receives().isEmpty()) {
            return after;
        }
        Map<Integer, List<Integer>> before = new TreeMap<>();
        for (Word received : transition.receives()) {
            before.put(received.channel(), new ArrayList<>(received.messages()));
        }
        for (Word word : after) {
            List<Integer> sent = messages(transition.sends(), word.channel());
            int older = word.messages().size();
            for (int index = sent.size() - 1; index >= 0 && older > 0; index--) {
                if (sent.get(index).equals(word.messages().get(older - 1))) {
                    older--;
                }
            }
            before.computeIfAbsent(word.channel(), key -> new ArrayList<>()).addAll(word.messages().subList(0, older));
        }
        return before.entrySet().stream().map(entry -> new Word(entry.getKey(), entry.getValue())).toList();
    }

    /** Shows to {@code visitor} a basis of the markings from which the step can end in one covering {@code after}. */
    void markingsBefore(Tokens after, Runnable pulse, Consumer<Tokens> visitor) {
        Tokens needed = after.minus(produce).plus(transition.withdraw());
        if (transition.transfers().isEmpty()) {
            offer(needed, visitor);
            return;
        }
        // Each round explains the tokens still missing on one place: they stayed there, or a transfer brought them.
        Set<Partial> seen = new HashSet<>();
        List<Partial> pending = new ArrayList<>(List.of(new Partial(needed, Tokens.NONE)));
        while (!pending.isEmpty()) {
            pulse.run();
            Partial partial = pending.remove(pending.size() - 1);
            if (partial.missing().isEmpty()) {
                offer(partial.origins(), visitor);
            } else {
                explanations(partial, pulse).stream().filter(seen::add).forEach(pending::add);
            }
        }
    }

    /** Any number of tokens may come from one origin, if all that is still missing comes from the origins after it. */
    private List<Partial> explanations(Partial start, Runnable pulse) {
        int place = start.missing().place(0);
        List<Origin> origins = origins(place);
        List<Partial> done = new ArrayList<>();
        Set<Partial> open = Set.of(start);
        for (int index = 0; index < origins.size(); index++) {
            Origin origin = origins.get(index);
            Set<Partial> stillOpen = new HashSet<>();
            for (Partial partial : open) {
                long enough = (partial.missing().get(place) - 1) / origin.becomes().get(place) + 1;
                done.add(partial.from(origin, enough));
                for (long fewer = 0; fewer < enough && index + 1 < origins.size(); fewer++) {
                    pulse.run();
                    stillOpen.add(partial.from(origin, fewer));
                }
            }
            open = stillOpen;
        }
        return done;
    }

    private List<Origin> origins(int place) {
        List<Origin> origins = new ArrayList<>();
        boolean emptied = false;
        for (Transfer transfer : transition.transfers()) {
            emptied |= transfer.source() == place;
            for (Tokens choice : transfer.choices()) {
                if (choice.get(place) > 0) {
                    origins.add(new Origin(transfer.source(), choice));
                }
            }
        }
        if (!emptied) {
            origins.add(new Origin(place, Tokens.of(place, 1)));
        }
        return origins;
    }

    private void offer(Tokens remaining, Consumer<Tokens> visitor) {
        Tokens marking = remaining.plus(consume).max(guard);
        if (passesCeilings(marking)) {
            visitor.accept(marking);
        }
    }

    /** A marking that fails here cannot fire the transition, and nor can any marking above it. */
    boolean passesCeilings(Tokens marking) {
        for (Ceiling ceiling : transition.atMost()) {
            if (marking.get(ceiling.place()) > ceiling.most()) {
                return false;
            }
        }
        return true;
    }

    private record Origin(int place, Tokens becomes) {
    }

    private record Partial(Tokens missing, Tokens origins) {
        Partial from(Origin origin, long count) {
            Tokens.Builder brought = Tokens.builder();
            for (int entry = 0; entry < origin.becomes().size(); entry++) {
                brought.add(origin.becomes().place(entry), Math.multiplyExact(count, origin.becomes().count(entry)));
            }
            return new Partial(missing.minus(brought.build()), origins.plus(Tokens.of(origin.place(), count)));
        }
    }
}
