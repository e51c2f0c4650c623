package net.iic.engine.internal.run;

import java.util.concurrent.atomic.AtomicLong;

/**
 * Keeps searches from filling the heap. An {@link OutOfMemoryError} strikes whichever thread allocates next, which in
 * a workbench may be the one that holds the user's unsaved text, so searches must give up before there is one.
 */
final class HeapShare {
    private static final long MAXIMUM = Runtime.getRuntime().maxMemory();
    private static final long FOR_ALL_SEARCHES = MAXIMUM / 2;
    private static final long STEP = 1 << 20;
    private static final AtomicLong CLAIMED_BY_ALL = new AtomicLong();

    private long retained;
    private long claimed;
    private long claimedAtLastCollection;

    void retain(long bytes) {
        retained += bytes;
        if (Math.abs(retained - claimed) >= STEP) {
            claim();
        }
    }

    /** Another thread may release a share whose technique has not yet noticed the end of its check. */
    private synchronized void claim() {
        long growth = retained - claimed;
        claimed = retained;
        long total = CLAIMED_BY_ALL.addAndGet(growth);
        if (growth > 0 && (total > FOR_ALL_SEARCHES || isHeapFull())) {
            throw Stopped.outOfMemory();
        }
    }

    long retained() {
        return retained;
    }

    synchronized void releaseAll() {
        CLAIMED_BY_ALL.addAndGet(-claimed);
        claimed = 0;
        retained = 0;
    }

    /** Covers a host that itself uses most of the heap. Only a collection tells garbage from live data. */
    private boolean isHeapFull() {
        if (used() < MAXIMUM / 10 * 9 || claimed - claimedAtLastCollection < MAXIMUM / 20) {
            return false;
        }
        claimedAtLastCollection = claimed;
        System.gc();
        return used() > MAXIMUM / 10 * 8;
    }

    private static long used() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
