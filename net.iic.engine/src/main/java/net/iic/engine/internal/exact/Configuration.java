package net.iic.engine.internal.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.model.Place;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Word;

/**
 * The tokens and messages of one changing state. It tells its listeners of each change, and can take changes back. A
 * <em>slot</em> is a place, or the number of places plus a channel.
 */
final class Configuration {
    final long[] tokens;
    private final Target target;
    private final Budget budget;
    private final List<List<Integer>> queues = new ArrayList<>();
    private Listener[] listeners = new Listener[0];
    private long hashOfTokens;
    private boolean isLogging;
    private int[] loggedSlots = new int[16];
    private long[] loggedTokens = new long[16];
    private final List<List<Integer>> loggedQueues = new ArrayList<>();
    private int logged;

    /** Starts at the least initial marking. */
    Configuration(Target target, Budget budget) {
        this.target = target;
        this.budget = budget;
        tokens = new long[target.net.places().size()];
        for (int channel = 0; channel < target.net.channels().size(); channel++) {
            queues.add(List.of());
        }
        List<Place> places = target.net.places();
        for (int place = 0; place < tokens.length; place++) {
            set(place, places.get(place).least());
        }
        budget.spend(2L * tokens.length);
    }

    void addListener(Listener listener) {
        listeners = Arrays.copyOf(listeners, listeners.length + 1);
        listeners[listeners.length - 1] = listener;
    }

    /** Goes to a marking with empty channels. */
    void reset(long[] marking) {
        budget.spend(tokens.length / 2);
        for (int place = 0; place < tokens.length; place++) {
            if (tokens[place] != marking[place]) {
                set(place, marking[place]);
            }
        }
        for (int channel = 0; channel < queues.size(); channel++) {
            setQueue(channel, List.of());
        }
    }

    void add(Tokens vector, long factor) {
        for (int entry = 0; entry < vector.size(); entry++) {
            int place = vector.place(entry);
            set(place, Math.addExact(tokens[place], Math.multiplyExact(factor, vector.count(entry))));
        }
    }

    void set(int place, long count) {
        long old = tokens[place];
        if (count == old) {
            return;
        }
        if (isLogging) {
            log(place, old);
        }
        tokens[place] = count;
        hashOfTokens += (count - old) * target.hashOfPlace[place];
        budget.note(8);
        for (Listener listener : listeners) {
            listener.changed(place, old, count);
        }
    }

    int channels() {
        return queues.size();
    }

    /** Returns the messages of a channel, head first; the list never changes. */
    List<Integer> queue(int channel) {
        return queues.get(channel);
    }

    void setQueue(int channel, List<Integer> messages) {
        List<Integer> old = queues.set(channel, messages);
        if (isLogging) {
            log(tokens.length + channel, 0);
            loggedQueues.add(old);
        }
        budget.note(20 + 4L * messages.size());
        for (Listener listener : listeners) {
            listener.changed(tokens.length + channel, old.size(), messages.size());
        }
    }

    /** Shows the state to an observer, if there is one that wants it. */
    void show(StateObserver observer, Supplier<Witness> run) {
        if (observer == null || !observer.isInterested()) {
            return;
        }
        List<Word> words = new ArrayList<>();
        for (int channel = 0; channel < queues.size(); channel++) {
            if (!queues.get(channel).isEmpty()) {
                words.add(new Word(channel, queues.get(channel)));
            }
        }
        observer.reached(Tokens.ofDense(tokens), words, run);
    }

    /** Returns 64 bits that tell states apart well enough for a search whose finds are replayed anyway. */
    long hash() {
        long hash = hashOfTokens;
        for (int channel = 0; channel < queues.size(); channel++) {
            hash = mix(hash);
            for (int message : queues.get(channel)) {
                hash = mix(hash + message + 1);
            }
        }
        return hash;
    }

    private static long mix(long number) {
        return (number ^ number >>> 29) * 0x9E3779B97F4A7C15L + 1;
    }

    /** Logs all changes from now on, and returns a mark for {@link #undoTo}. */
    int mark() {
        isLogging = true;
        return logged;
    }

    void undoTo(int mark) {
        isLogging = false;
        while (logged > mark) {
            int slot = loggedSlots[--logged];
            if (slot < tokens.length) {
                set(slot, loggedTokens[logged]);
            } else {
                setQueue(slot - tokens.length, loggedQueues.remove(loggedQueues.size() - 1));
            }
        }
        isLogging = true;
    }

    private void log(int slot, long old) {
        if (logged == loggedSlots.length) {
            budget.retain((long) logged * (Integer.BYTES + Long.BYTES));
            loggedSlots = Arrays.copyOf(loggedSlots, 2 * logged);
            loggedTokens = Arrays.copyOf(loggedTokens, 2 * logged);
        }
        loggedSlots[logged] = slot;
        loggedTokens[logged++] = old;
    }

    /** Follows a configuration. */
    interface Listener {
        /** Is called after the tokens of a place, or the messages of a channel, have changed; both are counted. */
        void changed(int slot, long before, long after);
    }
}
