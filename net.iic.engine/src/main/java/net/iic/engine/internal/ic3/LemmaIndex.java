package net.iic.engine.internal.ic3;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

import net.iic.engine.internal.run.Budget;
import net.iic.engine.wsts.WellStructuredSystem;

/**
 * Answers "is this state blocked?", the hot loop of both backward searches. A lemma below a state has only features
 * that the state has, so it is enough to watch each lemma under one of its features. The opposite question, which
 * lemmas a new one makes redundant, goes through full occurrence lists.
 *
 * @param <S> the states
 */
final class LemmaIndex<S> {
    /** Lists are indexed by feature + 1; this slot serves the states that have no features. */
    private static final int ALL = 0;

    private final WellStructuredSystem<S> system;
    private final Hints<S> hints;
    private final Budget budget;
    private final List<Bucket<S>> watches = new ArrayList<>();
    private final List<Bucket<S>> occurrences = new ArrayList<>();
    private long retained;

    LemmaIndex(WellStructuredSystem<S> system, Hints<S> hints, Budget budget) {
        this.system = system;
        this.hints = hints;
        this.budget = budget;
    }

    /** Returns the lemma below {@code state} with the highest level, or null if none has {@code level} or more. */
    Lemma<S> strongestBelow(S state, int level) {
        int[] features = hints.features(state);
        long absent = ~Lemma.signature(features);
        Lemma<S> best = null;
        int wanted = level;
        for (int index = -1; index < features.length; index++) {
            Bucket<S> bucket = existing(watches, index < 0 ? ALL : features[index] + 1);
            int size = bucket == null ? 0 : bucket.lemmas.size();
            budget.spend(size / 2 + 2);
            for (int slot = size - 1; slot >= 0; slot--) {
                if ((bucket.signatures[slot] & absent) != 0) {
                    continue;
                }
                Lemma<S> lemma = bucket.lemmas.get(slot);
                if (lemma.level == Lemma.REMOVED) {
                    bucket.swapRemove(slot);
                } else if (lemma.level >= wanted && system.isBelow(lemma.state, state)) {
                    if (lemma.level == Lemma.FOREVER) {
                        return lemma;
                    }
                    best = lemma;
                    wanted = lemma.level + 1;
                }
            }
        }
        return best;
    }

    /** Adds a lemma, and removes those above it whose level is no higher; each is first shown to the listener. */
    Lemma<S> add(S state, int level, Consumer<Lemma<S>> beforeRemoval) {
        Lemma<S> lemma = new Lemma<>(state, hints.features(state), level);
        removeAbove(lemma, bucket(occurrences, rarest(lemma)), beforeRemoval);
        return insert(lemma);
    }

    void addWithoutRemoving(S state, int level) {
        insert(new Lemma<>(state, hints.features(state), level));
    }

    /** Removes the lemmas that have this very object as their state. */
    void remove(S state) {
        Bucket<S> candidates = bucket(occurrences, rarest(new Lemma<>(state, hints.features(state), Lemma.REMOVED)));
        budget.spend(candidates.size());
        for (Lemma<S> lemma : candidates.lemmas) {
            lemma.level = lemma.state == state ? Lemma.REMOVED : lemma.level;
        }
    }

    private Lemma<S> insert(Lemma<S> lemma) {
        bucket(watches, rarest(lemma)).add(lemma);
        bucket(occurrences, ALL).add(lemma);
        for (int feature : lemma.features) {
            bucket(occurrences, feature + 1).add(lemma);
        }
        retained += Lemma.footprint(lemma.features.length);
        budget.retain(Lemma.footprint(lemma.features.length));
        return lemma;
    }

    /** Gives back the memory of an index that is about to be dropped. */
    void release() {
        budget.retain(-retained);
    }

    private int rarest(Lemma<S> lemma) {
        int rarest = ALL;
        for (int feature : lemma.features) {
            if (rarest == ALL || bucket(occurrences, feature + 1).size() < bucket(occurrences, rarest).size()) {
                rarest = feature + 1;
            }
        }
        return rarest;
    }

    private void removeAbove(Lemma<S> lemma, Bucket<S> candidates, Consumer<Lemma<S>> beforeRemoval) {
        budget.spend(candidates.size());
        for (int slot = candidates.size() - 1; slot >= 0; slot--) {
            if ((lemma.signature & ~candidates.signatures[slot]) != 0) {
                continue;
            }
            Lemma<S> other = candidates.lemmas.get(slot);
            if (other.level != Lemma.REMOVED && other.level <= lemma.level
                    && system.isBelow(lemma.state, other.state)) {
                beforeRemoval.accept(other);
                other.level = Lemma.REMOVED;
            }
            if (other.level == Lemma.REMOVED) {
                candidates.swapRemove(slot);
            }
        }
    }

    private Bucket<S> existing(List<Bucket<S>> buckets, int slot) {
        return slot < buckets.size() ? buckets.get(slot) : null;
    }

    private Bucket<S> bucket(List<Bucket<S>> buckets, int slot) {
        while (buckets.size() <= slot) {
            buckets.add(null);
        }
        if (buckets.get(slot) == null) {
            buckets.set(slot, new Bucket<>());
        }
        return buckets.get(slot);
    }

    /** Lemmas with their signatures side by side, so that a scan seldom leaves the array of signatures. */
    private static final class Bucket<S> {
        private final List<Lemma<S>> lemmas = new ArrayList<>(2);
        private long[] signatures = new long[2];

        int size() {
            return lemmas.size();
        }

        void add(Lemma<S> lemma) {
            if (size() == signatures.length) {
                signatures = Arrays.copyOf(signatures, 2 * size());
            }
            signatures[size()] = lemma.signature;
            lemmas.add(lemma);
        }

        void swapRemove(int slot) {
            int last = size() - 1;
            signatures[slot] = signatures[last];
            lemmas.set(slot, lemmas.get(last));
            lemmas.remove(last);
        }
    }
}
