package net.iic.engine.internal.forward;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import net.iic.engine.internal.net.NetState;
import net.iic.engine.internal.net.Run;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.model.Place;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Word;

/**
 * States that the forward searches have reached, for IC3 to look up. An obligation below one of them is a
 * counterexample at once, as in Kaiser, Kroening and Wahl's MCOV, and a conjecture below one is not worth a try.
 * Each place has a set of bits for each small count, over the states that have so many tokens there,
 * so a look-up is a few intersections. Safe for use by several threads.
 */
public final class ReachedStates {
    /** Larger counts make no state worth keeping, or any counter would fill the store. */
    private static final int COUNTS = 3;
    private static final int MOST_MESSAGES = 8;
    private static final int MOST_STATES = 1 << 14;
    private static final long MOST_BYTES = Math.min(16L << 20, Runtime.getRuntime().maxMemory() / 32);

    private final List<Reached> states = new ArrayList<>();
    /** Indexed by {@link #slot}; an array may be missing or short where it would hold zeros. */
    private final Map<Integer, long[]> having = new HashMap<>();
    private volatile long bytes;

    /** Tells whether no state has been published. */
    public boolean isEmpty() {
        return bytes == 0;
    }

    /** Tells whether it is still worth making a state to {@link #publish}. */
    boolean hasRoom() {
        return bytes < MOST_BYTES;
    }

    /** Tells whether a state shows something new, and is small enough to keep. */
    synchronized boolean isNew(NetState state, Budget budget) {
        int messages = 0;
        for (Word word : state.words()) {
            messages += word.messages().size();
        }
        return messages <= MOST_MESSAGES && find(state, false, budget) == null;
    }

    /** Counts the memory of a run that is kept for a state alone. */
    synchronized void account(long bytesOfRun) {
        bytes += bytesOfRun;
    }

    /** Keeps a state if it is new; {@link Place#ANY} stands for as many tokens as are needed. */
    synchronized void publish(NetState state, Supplier<Run> run, Budget budget) {
        if (!isNew(state, budget)) {
            return;
        }
        int index = states.size();
        Tokens tokens = state.tokens();
        long added = 200 + 12L * tokens.size();
        for (int entry = 0; entry < tokens.size(); entry++) {
            for (int count = 1; count <= Math.min(COUNTS, tokens.count(entry)); count++) {
                long[] bits = having.getOrDefault(slot(tokens.place(entry), count), new long[0]);
                if (bits.length <= index >>> 6) {
                    bits = Arrays.copyOf(bits, 2 * (index >>> 6) + 1);
                    having.put(slot(tokens.place(entry), count), bits);
                    added += 64 + 4L * bits.length;
                }
                bits[index >>> 6] |= 1L << index;
            }
        }
        states.add(new Reached(state, run));
        bytes = states.size() == MOST_STATES ? MOST_BYTES : bytes + added;
    }

    /** Tells whether some reachable state is known to be above {@code state}. */
    public synchronized boolean covers(NetState state, Budget budget) {
        return find(state, true, budget) != null;
    }

    /** Returns a run to a state above {@code state}, if one is known; a plain run has no meaningful target. */
    public synchronized Optional<Run> runAbove(NetState state, Budget budget) {
        Reached reached = find(state, true, budget);
        return reached == null ? Optional.empty() : Optional.of(reached.run().get());
    }

    private Reached find(NetState state, boolean exactCounts, Budget budget) {
        Tokens tokens = state.tokens();
        long[][] sets = new long[tokens.size()][];
        int words = (states.size() + Long.SIZE - 1) / Long.SIZE;
        for (int entry = 0; entry < sets.length && words > 0; entry++) {
            sets[entry] = having.get(slot(tokens.place(entry), tokens.count(entry)));
            words = sets[entry] == null ? 0 : Math.min(words, sets[entry].length);
        }
        long work = 10L * sets.length;
        Reached found = null;
        for (int word = 0; word < words && found == null; word++) {
            long bits = word == states.size() >>> 6 ? (1L << states.size()) - 1 : -1L;
            for (int entry = 0; entry < sets.length && bits != 0; entry++, work++) {
                bits &= sets[entry][word];
            }
            for (; bits != 0 && found == null; bits &= bits - 1, work += 10) {
                Reached candidate = states.get(word * Long.SIZE + Long.numberOfTrailingZeros(bits));
                NetState rest = exactCounts ? state : new NetState(Tokens.NONE, state.words());
                found = rest.isBelow(candidate.state()) ? candidate : null;
            }
        }
        budget.note(work);
        return found;
    }

    private static int slot(int place, long count) {
        return COUNTS * place + (int) Math.min(count, COUNTS) - 1;
    }

    private record Reached(NetState state, Supplier<Run> run) {
    }
}
