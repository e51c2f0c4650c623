package net.iic.engine.internal.claims;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import net.iic.engine.internal.listing.StateGraph;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.run.Scheduler;
import net.iic.engine.internal.run.Technique;

/** Puts the techniques of an inquiry under a scheduler, and tries to conclude after each of their slices. */
final class Lineup {
    /**
     * What the listing gets before the other techniques start: enough for a few thousand states, which is all of most
     * nets that people write. It gives them shortest traces and exact bounds, the same on every run.
     */
    static final long AFTER_LISTING = 600_000;

    private final Inquiry inquiry;
    private final Scheduler<Conclusion> scheduler;
    private final BooleanSupplier isLastChance;

    Lineup(Inquiry inquiry, Scheduler<Conclusion> scheduler, BooleanSupplier isLastChance) {
        this.inquiry = inquiry;
        this.scheduler = scheduler;
        this.isLastChance = isLastChance;
        scheduler.add(1, Long.MIN_VALUE, Recall::new);
        inquiry.plan(this);
    }

    /** Adds the listing, which starts first. Its head start is counted in full, whatever its share. */
    void list(Knowledge known, boolean isReduced, double share, ListingReader reader) {
        scheduler.add(share, (long) (AFTER_LISTING - AFTER_LISTING / share), budget -> new Concluding(
                known.space().explore(isReduced, budget, graph -> reader.read(graph, budget)), budget));
    }

    /** Adds a technique that may answer by itself, or only add to the knowledge. */
    void add(double share, Function<Budget, Technique<Conclusion>> start) {
        add(share, 0, start);
    }

    /** Adds a technique that waits until each other one has had so much more work per share. */
    void add(double share, long delay, Function<Budget, Technique<Conclusion>> start) {
        scheduler.add(share, AFTER_LISTING + delay, budget -> new Concluding(start.apply(budget), budget));
    }

    /** Draws a conclusion from a listing that may not be complete yet. */
    interface ListingReader {
        Optional<Conclusion> read(StateGraph graph, Budget budget);
    }

    /** Concludes from what earlier claims have found, before any work is done. */
    private final class Recall implements Technique<Conclusion> {
        private final Budget budget;
        private boolean done;

        Recall(Budget budget) {
            this.budget = budget;
        }

        @Override
        public Optional<Conclusion> advance(long units) {
            done = true;
            return inquiry.conclude(false, budget);
        }

        @Override
        public boolean isExhausted() {
            return done;
        }
    }

    /** A technique, followed by the inquiry's conclusion. */
    private final class Concluding implements Technique<Conclusion> {
        private final Technique<Conclusion> technique;
        private final Budget budget;

        Concluding(Technique<Conclusion> technique, Budget budget) {
            this.technique = technique;
            this.budget = budget;
        }

        @Override
        public Optional<Conclusion> advance(long units) {
            Optional<Conclusion> own = technique.advance(units);
            return own.isPresent() ? own : inquiry.conclude(isLastChance.getAsBoolean(), budget);
        }

        @Override
        public boolean isExhausted() {
            return technique.isExhausted();
        }

        @Override
        public boolean isWaiting() {
            return technique.isWaiting();
        }

        @Override
        public double promise() {
            return technique.promise();
        }
    }
}
