package net.iic.engine.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;

/**
 * Runs techniques in turns until one answers. The next turn goes to the one that has had least of its share.
 *
 * <p>A new thread can wait milliseconds for a core, which is longer than most questions take. So the first turns are
 * taken on the calling thread and counted in units of work, which gives small questions the same evidence on every
 * run. After that more threads join in, and turns are counted in time, which no technique can under-report.
 *
 * @param <R> the answer
 */
public final class Scheduler<R> {
    /** Short enough that an easy answer never waits for a slow technique. */
    private static final long FIRST_TURN = 20_000;
    /** Long enough that changing turns costs nothing, caches included. */
    private static final long LONGEST_TURN = 1_000_000;
    /** About a millisecond of compiled code, after which another thread pays. */
    private static final long WORK_ALONE = 800_000;
    private static final long NANOS_PER_UNIT = 4;

    private final Budget budget;
    private final int threads;
    private final List<Entry> entries = new ArrayList<>();
    private final AtomicBoolean over = new AtomicBoolean();
    private long workOfAll;
    private int running;
    private boolean parallel;
    private R answer;
    private Throwable fault;
    private Stopped firstLimit;

    /** Prepares to keep at most so many threads busy, the calling one included, within the limits of a budget. */
    public Scheduler(Budget budget, int threads) {
        this.budget = budget;
        this.threads = threads;
    }

    /** Adds a technique, which is made at its first turn. First turns come in the order of these calls. */
    public Scheduler<R> add(double share, Function<Budget, Technique<R>> start) {
        return add(share, 0, start);
    }

    /** Adds a technique that is costly to start, and so waits until each other one has had so much work per share. */
    public Scheduler<R> add(double share, long delay, Function<Budget, Technique<R>> start) {
        entries.add(new Entry(share, delay, start));
        return this;
    }

    /** Runs {@code action} if the technique that was added last, or a successor of it, gives up at a limit. */
    public Scheduler<R> onLimit(Runnable action) {
        entries.get(entries.size() - 1).onLimit = action;
        return this;
    }

    /**
     * Returns the first answer, or nothing if all techniques are exhausted. Call it once.
     *
     * @throws Stopped if the budget ends, or if none answers and some gave up at a limit
     */
    public Optional<R> run() {
        try {
            takeTurns(true);
        } finally {
            end();
        }
        return outcome();
    }

    /**
     * Returns these techniques as one, for another scheduler, in place of a call to {@link #run}. Its turns start no
     * threads, and their work is reported to this scheduler's budget. Closing that budget gives back the memory.
     */
    public Technique<R> asTechnique() {
        return new Technique<>() {
            @Override
            public Optional<R> advance(long units) {
                for (long end = workOfAll + units; workOfAll < end && !isExhausted();) {
                    next(false).takeTurn();
                }
                if (!isExhausted()) {
                    return Optional.empty();
                }
                end();
                return outcome();
            }

            @Override
            public boolean isExhausted() {
                return over.get() || entries.isEmpty();
            }
        };
    }

    private synchronized Optional<R> outcome() {
        if (fault instanceof Error error) {
            throw error;
        }
        if (fault != null) {
            throw (RuntimeException) fault;
        }
        if (answer == null) {
            budget.check();
            if (firstLimit != null) {
                throw firstLimit;
            }
        }
        return Optional.ofNullable(answer);
    }

    private void takeTurns(boolean isCaller) {
        for (Entry entry = next(isCaller); entry != null; entry = next(isCaller)) {
            entry.takeTurn();
        }
    }

    private synchronized Entry next(boolean mayStartThreads) {
        while (!over.get() && !entries.isEmpty()) {
            if (mayStartThreads && !parallel && threads > 1 && workOfAll >= WORK_ALONE) {
                startWorkers();
            }
            Entry next = neediest(false);
            next = next == null && running == 0 ? neediest(true) : next;
            if (next != null) {
                running++;
                next.running = true;
                return next;
            }
            if (!awaitTurn()) {
                break;
            }
        }
        return null;
    }

    private Entry neediest(boolean evenIfWaiting) {
        Entry neediest = null;
        for (Entry entry : entries) {
            if (!entry.running && (neediest == null || entry.used < neediest.used)
                    && (evenIfWaiting || entry.technique == null || !entry.technique.isWaiting())) {
                neediest = entry;
            }
        }
        return neediest;
    }

    private boolean awaitTurn() {
        try {
            wait();
            return true;
        } catch (InterruptedException cancelled) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private void startWorkers() {
        parallel = true;
        for (int worker = Math.min(threads, entries.size()); worker > 1; worker--) {
            Thread thread = new Thread(() -> takeTurns(false), "IIC search");
            thread.setDaemon(true);
            thread.start();
        }
    }

    /** A technique that is still in its turn notices the end at its next report, and is closed by its own thread. */
    private synchronized void end() {
        over.set(true);
        for (Entry entry : entries) {
            if (!entry.running) {
                entry.close();
            }
        }
        notifyAll();
    }

    private synchronized void endTurn(Entry entry, long work, long nanos, R found, Throwable thrown) {
        entry.running = false;
        running--;
        double share = entry.share * (thrown == null ? entry.technique.promise() : 1);
        entry.used += Math.max(1, parallel ? nanos / NANOS_PER_UNIT : work) / share;
        workOfAll += work;
        budget.note(over.get() || parallel ? 0 : work);
        if (!over.get()) {
            answer = found;
            if (thrown instanceof Stopped limit) {
                firstLimit = firstLimit == null ? limit : firstLimit;
                if (entry.onLimit != null) {
                    entry.onLimit.run();
                }
            } else {
                fault = thrown;
            }
            over.set(answer != null || fault != null);
        }
        if (over.get() || thrown != null || entry.technique.isExhausted()) {
            entries.remove(entry);
            entry.close();
        }
        notifyAll();
    }

    /** A technique, and what it has had so far. */
    private final class Entry {
        private final double share;
        private final Function<Budget, Technique<R>> start;
        private final Budget own = budget.fork(over);
        private Runnable onLimit;
        private Technique<R> technique;
        private double used;
        private boolean running;

        Entry(double share, long delay, Function<Budget, Technique<R>> start) {
            this.share = share;
            this.start = start;
            used = delay;
        }

        void takeTurn() {
            long work = own.work();
            long time = System.nanoTime();
            R found = null;
            Throwable thrown = null;
            try {
                own.check();
                boolean isNew = technique == null;
                if (isNew) {
                    technique = start.apply(own);
                }
                if (!technique.isExhausted() && !(isNew && technique.isWaiting())) {
                    found = technique.advance(Math.min(LONGEST_TURN, FIRST_TURN + work / 2)).orElse(null);
                }
                if (found == null && technique.isExhausted()) {
                    technique = technique.successor().orElse(technique);
                }
            } catch (Stopped | OutOfMemoryError | ArithmeticException limit) {
                technique = null;
                thrown = Stopped.of(limit);
            } catch (RuntimeException | Error unexpected) {
                thrown = unexpected;
            }
            endTurn(this, own.work() - work, System.nanoTime() - time, found, thrown);
        }

        void close() {
            technique = null;
            own.close();
        }
    }
}
