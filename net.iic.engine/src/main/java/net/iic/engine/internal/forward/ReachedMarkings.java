package net.iic.engine.internal.forward;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.util.IntSet;
import net.iic.engine.model.Tokens;

/**
 * Markings that a forward search has reached, for IC3 to look up: an obligation below one of them is a counterexample
 * at once (the idea of Kaiser, Kroening and Wahl's MCOV). Safe for use by several threads.
 */
public final class ReachedMarkings {
    private static final long MOST_ENTRIES = Math.min(1 << 18, Runtime.getRuntime().maxMemory() / 512);
    private static final int MOST_TRIES = 256;

    private final Map<Integer, List<Reached>> byPlace = new HashMap<>();
    /** Any of the arenas in which the markings were reached; all have the same open places. */
    private Arena someArena;
    private volatile long entries;

    void publish(Arena arena, Node node, long[] tokens, IntSet marked, Budget budget) {
        if (entries >= MOST_ENTRIES) {
            return;
        }
        budget.spend(30L * marked.size());
        Tokens.Builder builder = Tokens.builder();
        for (int slot = 0; slot < marked.size(); slot++) {
            builder.add(marked.get(slot), tokens[marked.get(slot)]);
        }
        Reached reached = new Reached(builder.build(), arena, node);
        synchronized (this) {
            someArena = arena;
            entries += marked.size() + 8;
            for (int slot = 0; slot < marked.size(); slot++) {
                byPlace.computeIfAbsent(marked.get(slot), place -> new ArrayList<>()).add(reached);
            }
        }
    }

    /** Returns plain transitions that lead from an initial marking to one above {@code tokens}, if some are known. */
    public synchronized Optional<int[]> runAbove(Tokens tokens) {
        Tokens wanted = someArena == null ? Tokens.NONE : someArena.closed(tokens);
        List<Reached> candidates = List.of();
        for (int entry = 0; entry < wanted.size(); entry++) {
            List<Reached> marking = byPlace.getOrDefault(wanted.place(entry), List.of());
            candidates = entry == 0 || marking.size() < candidates.size() ? marking : candidates;
        }
        for (int slot = 0; slot < Math.min(candidates.size(), MOST_TRIES); slot++) {
            Reached reached = candidates.get(slot);
            if (reached.marking().covers(wanted)) {
                return Optional.of(reached.node().moves().stream().mapToInt(reached.arena()::transition).toArray());
            }
        }
        return Optional.empty();
    }

    private record Reached(Tokens marking, Arena arena, Node node) {
    }
}
