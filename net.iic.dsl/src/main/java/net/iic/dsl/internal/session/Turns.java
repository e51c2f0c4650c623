package net.iic.dsl.internal.session;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/**
 * Lets tasks take turns, so that an easy one never waits for a hard one. A search cannot be paused, only started again.
 * So the task that has run longest is never interrupted, and a second thread tries the others beside it, with a slice
 * of time that grows fourfold from try to try. What a task loses is then at most a third more than its last slice.
 */
final class Turns {
    /** Most properties take less, so most files never get the second thread to work. */
    private static final long FIRST_SLICE = TimeUnit.MILLISECONDS.toNanos(200);
    /** After slices of 0.2, 0.8, 3.2 and 12.8 s a task is known to be hard, and runs to its end. */
    private static final int MOST_INTERRUPTIONS = 4;

    private final BooleanSupplier isCancelled;
    private final Queue<Entry> waiting =
            new PriorityQueue<>(Comparator.comparingInt(Entry::tries).thenComparingInt(Entry::order));
    /** The oldest first. */
    private final List<Turn> running = new ArrayList<>();
    private int added;
    private boolean ended;
    private volatile int fewestTriesWaiting = Integer.MAX_VALUE;
    private volatile Turn oldest;

    Turns(BooleanSupplier isCancelled) {
        this.isCancelled = isCancelled;
    }

    /** Queues a task behind those that have not been tried. A running task may add others. */
    synchronized void add(Task task) {
        waiting.add(new Entry(task, 0, added++));
        publish();
    }

    /** Returns when all tasks are done, or after a cancellation when none runs any more. */
    void run() {
        Thread second = new Thread(() -> work(true), "IIC second property");
        second.setDaemon(true);
        second.start();
        try {
            work(false);
        } finally {
            synchronized (this) {
                ended = true;
                notifyAll();
            }
        }
    }

    private void work(boolean isSecond) {
        for (Turn turn = next(isSecond); turn != null; turn = next(isSecond)) {
            boolean isDone = true;
            try {
                isDone = turn.entry.task().attempt(turn);
            } finally {
                end(turn, isDone);
            }
        }
    }

    /** Waits for a task that this thread should take, and returns null if there will be none. */
    private synchronized Turn next(boolean isSecond) {
        while (!ended) {
            boolean hasWork = !waiting.isEmpty() && !isCancelled.getAsBoolean();
            if (!hasWork && running.isEmpty()) {
                break;
            }
            long delay = oldest == null ? FIRST_SLICE : oldest.start + FIRST_SLICE - System.nanoTime();
            if (hasWork && (!isSecond || delay <= 0)) {
                Turn turn = new Turn(waiting.remove());
                running.add(turn);
                publish();
                return turn;
            }
            try {
                TimeUnit.NANOSECONDS.timedWait(this, delay > 0 ? delay : FIRST_SLICE);
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
                break;
            }
        }
        return null;
    }

    private synchronized void end(Turn turn, boolean isDone) {
        running.remove(turn);
        if (!isDone) {
            waiting.add(new Entry(turn.entry.task(), turn.entry.tries() + 1, turn.entry.order()));
        }
        publish();
    }

    /** Copies what {@link Turn#mustYield} needs, since searches ask that too often to take a lock. */
    private void publish() {
        fewestTriesWaiting = waiting.isEmpty() ? Integer.MAX_VALUE : waiting.peek().tries();
        oldest = running.isEmpty() ? null : running.get(0);
        notifyAll();
    }

    /** Work that can be started again. */
    interface Task {
        /** Returns false if it has stopped because it had to yield, and wants another turn. */
        boolean attempt(Turn turn);
    }

    /** One try of a task. */
    final class Turn {
        private final Entry entry;
        private final long start = System.nanoTime();
        private volatile boolean yielded;

        private Turn(Entry entry) {
            this.entry = entry;
        }

        /** Tells whether another task has been running for longer. */
        boolean isSecond() {
            return oldest != this;
        }

        /** Tells whether the task should stop and make way. Once true, it stays so. */
        boolean mustYield() {
            int tries = entry.tries();
            if (isSecond() && tries < MOST_INTERRUPTIONS && fewestTriesWaiting <= tries
                    && System.nanoTime() - start > FIRST_SLICE << 2 * tries) {
                yielded = true;
            }
            return yielded;
        }

        boolean hasYielded() {
            return yielded;
        }
    }

    private record Entry(Task task, int tries, int order) {
    }
}
