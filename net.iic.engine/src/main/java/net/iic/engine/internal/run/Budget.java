package net.iic.engine.internal.run;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;

import net.iic.engine.Answer.Reason;
import net.iic.engine.Options;

/**
 * The time and memory of one technique of a check. Every loop reports its work here, and is unwound by {@link Stopped}
 * once a limit is reached. A unit of work is a few nanoseconds, about one visit to an array element; searches share
 * out effort in these units, so that what they do does not depend on the machine's load.
 */
public final class Budget implements AutoCloseable {
    private static final long WORK_BETWEEN_CHECKS = 1 << 14;
    private static final int WORK_PER_TICK = 32;
    private static final Duration LONGEST = Duration.ofDays(36_500);

    private final Options options;
    private final Thread caller;
    private final long deadline;
    private final AtomicBoolean dismissed;
    private final Budget parent;
    private final HeapShare heap = new HeapShare();
    private final Set<Budget> forks = new HashSet<>();
    private long work;
    private long nextCheck;

    private Budget(Options options, Thread caller, long deadline, AtomicBoolean dismissed, Budget parent) {
        this.parent = parent;
        this.options = options;
        this.caller = caller;
        this.deadline = deadline;
        this.dismissed = dismissed;
    }

    /** Starts the clock of a check that runs on the calling thread. */
    public static Budget start(Options options) {
        Duration timeout = options.timeout().compareTo(LONGEST) < 0 ? options.timeout() : LONGEST;
        return new Budget(options, Thread.currentThread(), System.nanoTime() + timeout.toNanos(), new AtomicBoolean(),
                null);
    }

    /** Returns a budget with the same deadline, for another thread; it also ends once {@code dismissal} is set. */
    public Budget fork(AtomicBoolean dismissal) {
        Budget fork = new Budget(options, caller, deadline, dismissal, this);
        synchronized (forks) {
            forks.add(fork);
        }
        return fork;
    }

    /** Returns a budget with the same limits, whose memory is given back when it is closed. */
    public Budget fork() {
        return fork(dismissed);
    }

    /** Reports one step that allocates or calls, and so costs several units. */
    public void tick() {
        spend(WORK_PER_TICK);
    }

    /** Reports work, and throws {@link Stopped} if a limit has been reached. */
    public void spend(long units) {
        work += units;
        if (work >= nextCheck) {
            nextCheck = work + WORK_BETWEEN_CHECKS;
            check();
        }
    }

    /** Reports work without stopping, as under a lock; the next {@link #spend} makes up for it. */
    public void note(long units) {
        work += units;
    }

    /** Returns all the work reported so far. */
    public long work() {
        return work;
    }

    /** Throws {@link Stopped} if a limit has been reached. */
    public void check() {
        if (isDismissed() || caller.isInterrupted() || options.cancellation().getAsBoolean()) {
            throw Stopped.cancelled();
        }
        if (System.nanoTime() - deadline >= 0) {
            BigDecimal seconds = BigDecimal.valueOf(options.timeout().toMillis(), 3).stripTrailingZeros();
            throw new Stopped(Reason.TIMEOUT, "no answer within " + seconds.toPlainString() + " s");
        }
    }

    /** Returns the time until the deadline. */
    public long nanosLeft() {
        return deadline - System.nanoTime();
    }

    private boolean isDismissed() {
        return dismissed.get() || parent != null && parent.isDismissed();
    }

    /** Reports bytes that a search keeps, or frees if negative; throws {@link Stopped} if they cannot be spared. */
    public void retain(long bytes) {
        heap.retain(bytes);
    }

    /** Returns the bytes that are reported as kept. */
    public long retained() {
        return heap.retained();
    }

    /** Gives back the memory of this budget, and of its forks. */
    @Override
    public void close() {
        List<Budget> open;
        synchronized (forks) {
            open = new ArrayList<>(forks);
        }
        for (Budget fork : open) {
            fork.close();
        }
        if (parent != null) {
            synchronized (parent.forks) {
                parent.forks.remove(this);
            }
        }
        heap.releaseAll();
    }
}
