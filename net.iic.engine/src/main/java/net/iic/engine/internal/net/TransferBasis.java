package net.iic.engine.internal.net;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

import net.iic.engine.internal.run.Budget;
import net.iic.engine.model.Step.Move;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.model.Transition;

/**
 * The predecessor basis of a transition's transfers and resets. A token needed afterwards either stayed where it is or
 * was carried there, so the basis has one element for each way to share the need among the carriers.
 */
final class TransferBasis {
    private static final long BYTES_PER_SHARING = 300;
    private static final int STAYS = -1;

    private final Transition transition;
    /** For each place that a transfer empties or fills, the ways in which a token can be there afterwards. */
    private final Map<Integer, List<Carrier>> carriers = new HashMap<>();
    private final Tokens targets;

    TransferBasis(Transition transition) {
        this.transition = transition;
        for (Transfer transfer : transition.transfers()) {
            carriers.put(transfer.source(), new ArrayList<>());
        }
        Tokens.Builder filled = Tokens.builder();
        for (Transfer transfer : transition.transfers()) {
            for (int choice = 0; choice < transfer.choices().size(); choice++) {
                Tokens becomes = transfer.choices().get(choice);
                for (int entry = 0; entry < becomes.size(); entry++) {
                    filled.add(becomes.place(entry), 1);
                    carriersTo(becomes.place(entry)).add(new Carrier(transfer.source(), choice, becomes));
                }
            }
        }
        for (int entry = 0; entry < transition.withdraw().size(); entry++) {
            carriersTo(transition.withdraw().place(entry));
        }
        targets = filled.build();
    }

    private List<Carrier> carriersTo(int place) {
        return carriers.computeIfAbsent(place,
                key -> new ArrayList<>(List.of(new Carrier(place, STAYS, Tokens.of(place, 1)))));
    }

    Tokens targets() {
        return targets;
    }

    boolean touches(int place) {
        return carriers.containsKey(place);
    }

    /** Returns a basis of the markings, after consuming, that have {@code needed} left after withdrawing. */
    List<Tokens> origins(Tokens needed, Budget budget) {
        List<Tokens> origins = new ArrayList<>();
        for (Sharing sharing : share(needed, budget)) {
            origins.add(sharing.origin);
        }
        return origins;
    }

    /** Returns the moves of all tokens of {@code available} that have a choice, such that {@code needed} results. */
    List<Move> moves(Tokens available, Tokens needed, Budget budget) {
        Map<List<Integer>, Long> counts = new HashMap<>();
        Sharing fitting = share(needed, budget).stream().filter(sharing -> available.covers(sharing.origin))
                .findFirst().orElseThrow(() -> new IllegalStateException("the marking is no predecessor"));
        for (Sharing part = fitting; part.carrier != null; part = part.earlier) {
            counts.merge(List.of(part.carrier.source(), part.carrier.choice()), part.count, Long::sum);
        }
        List<Move> moves = new ArrayList<>();
        for (Transfer transfer : transition.transfers()) {
            if (transfer.choices().size() > 1) {
                moves.addAll(withSurplus(transfer, available.get(transfer.source()), counts));
            }
        }
        return moves;
    }

    /** Tokens that nobody needs stay where they are if they can, which is the least surprising to read. */
    private static List<Move> withSurplus(Transfer transfer, long available, Map<List<Integer>, Long> counts) {
        long[] taken = new long[transfer.choices().size()];
        long surplus = available;
        for (int choice = 0; choice < taken.length; choice++) {
            taken[choice] = counts.getOrDefault(List.of(transfer.source(), choice), 0L);
            surplus -= taken[choice];
        }
        taken[Math.max(0, transfer.choices().indexOf(Tokens.of(transfer.source(), 1)))] += surplus;
        List<Move> moves = new ArrayList<>();
        for (int choice = 0; choice < taken.length; choice++) {
            if (taken[choice] > 0) {
                moves.add(new Move(transfer.source(), choice, taken[choice]));
            }
        }
        return moves;
    }

    /** Meets the need place by place; sharings that leave the same need and take the same tokens count as one. */
    private Set<Sharing> share(Tokens needed, Budget budget) {
        Tokens all = needed.plus(transition.withdraw());
        Tokens.Builder untouched = Tokens.builder();
        for (int entry = 0; entry < all.size(); entry++) {
            untouched.add(all.place(entry), touches(all.place(entry)) ? 0 : all.count(entry));
        }
        Tokens stays = untouched.build();
        Tokens carried = all.minus(stays);
        Set<Sharing> sharings = Set.of(new Sharing(carried, stays, null, 0, null));
        long made = 0;
        for (int entry = 0; entry < carried.size(); entry++) {
            int place = carried.place(entry);
            List<Carrier> options = carriers.get(place);
            for (int index = 0; index < options.size(); index++) {
                sharings = extend(sharings, place, options.get(index), index + 1 == options.size(), budget);
                made += sharings.size();
            }
            sharings = options.isEmpty() ? Set.of() : sharings;
        }
        budget.retain(-BYTES_PER_SHARING * made);
        return sharings;
    }

    /** Lets a carrier bring any part of what is missing on a place, or all of it if it is the last. */
    private static Set<Sharing> extend(Set<Sharing> sharings, int place, Carrier carrier, boolean last, Budget budget) {
        Set<Sharing> extended = new LinkedHashSet<>();
        for (Sharing sharing : sharings) {
            long missing = sharing.missing.get(place);
            long enough = missing == 0 ? 0 : (missing - 1) / carrier.becomes().get(place) + 1;
            for (long count = enough; count >= (last ? enough : 0); count--) {
                budget.spend(100);
                if (extended.add(sharing.and(carrier, count))) {
                    budget.retain(BYTES_PER_SHARING);
                }
            }
        }
        return extended;
    }

    private record Carrier(int source, int choice, Tokens becomes) {
    }

    /** So many tokens take one carrier, in addition to an earlier sharing. Equality ignores how it came about. */
    private record Sharing(Tokens missing, Tokens origin, Carrier carrier, long count, Sharing earlier) {
        Sharing and(Carrier next, long tokens) {
            return tokens == 0 ? this : new Sharing(missing.minus(Effect.scale(next.becomes(), tokens)),
                    origin.plus(Tokens.of(next.source(), tokens)), next, tokens, this);
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Sharing that && missing.equals(that.missing) && origin.equals(that.origin);
        }

        @Override
        public int hashCode() {
            return 31 * missing.hashCode() + origin.hashCode();
        }
    }
}
