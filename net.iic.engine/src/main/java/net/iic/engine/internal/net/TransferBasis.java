package net.iic.engine.internal.net;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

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
    private static final int BYTES_PER_ORIGIN = 300;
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
    Set<Tokens> origins(Tokens needed, Budget budget) {
        Set<Tokens> origins = new LinkedHashSet<>();
        share(needed, budget, sharing -> {
            if (origins.add(sharing.origin())) {
                budget.retain(BYTES_PER_ORIGIN);
            }
            return false;
        });
        budget.retain(-(long) BYTES_PER_ORIGIN * origins.size());
        return origins;
    }

    /** Returns the moves of all tokens of {@code available} that have a choice, such that {@code needed} results. */
    List<Move> moves(Tokens available, Tokens needed, Budget budget) {
        Map<List<Integer>, Long> counts = new HashMap<>();
        share(needed, budget, sharing -> {
            boolean fits = available.covers(sharing.origin());
            for (Sharing part = sharing; fits && part.carrier() != null; part = part.earlier()) {
                counts.merge(List.of(part.carrier().source(), part.carrier().choice()), part.count(), Long::sum);
            }
            return fits;
        });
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

    /** Shows each complete sharing to the visitor, until that returns true. */
    private void share(Tokens needed, Budget budget, Predicate<Sharing> visitor) {
        Tokens all = needed.plus(transition.withdraw());
        Tokens.Builder untouched = Tokens.builder();
        for (int entry = 0; entry < all.size(); entry++) {
            untouched.add(all.place(entry), touches(all.place(entry)) ? 0 : all.count(entry));
        }
        Tokens stays = untouched.build();
        List<Sharing> open = new ArrayList<>(List.of(new Sharing(all.minus(stays), stays, null, 0, null)));
        long made = 0;
        while (!open.isEmpty()) {
            Sharing sharing = open.remove(open.size() - 1);
            if (!sharing.missing().isEmpty()) {
                int place = sharing.missing().place(0);
                List<Sharing> shared = new ArrayList<>();
                distribute(sharing, place, 0, shared, budget);
                made += shared.size();
                open.addAll(shared);
            } else if (visitor.test(sharing)) {
                break;
            }
        }
        budget.retain(-BYTES_PER_ORIGIN * made);
    }

    /** Shares what is missing on one place among its carriers from {@code first} on. */
    private void distribute(Sharing sharing, int place, int first, List<Sharing> results, Budget budget) {
        List<Carrier> options = carriers.get(place);
        for (int index = first; index < options.size(); index++) {
            Carrier carrier = options.get(index);
            long enough = (sharing.missing().get(place) - 1) / carrier.becomes().get(place) + 1;
            budget.spend(200);
            budget.retain(BYTES_PER_ORIGIN);
            results.add(sharing.and(carrier, enough));
            for (long count = enough - 1; count > 0 && index + 1 < options.size(); count--) {
                distribute(sharing.and(carrier, count), place, index + 1, results, budget);
            }
        }
    }

    private record Carrier(int source, int choice, Tokens becomes) {
    }

    /** So many tokens take one carrier, in addition to an earlier sharing. */
    private record Sharing(Tokens missing, Tokens origin, Carrier carrier, long count, Sharing earlier) {
        Sharing and(Carrier next, long tokens) {
            return new Sharing(missing.minus(Effect.scale(next.becomes(), tokens)),
                    origin.plus(Tokens.of(next.source(), tokens)), next, tokens, this);
        }
    }
}
