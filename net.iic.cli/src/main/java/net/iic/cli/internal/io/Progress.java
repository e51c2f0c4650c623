package net.iic.cli.internal.io;

import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.TimeUnit;

import net.iic.dsl.internal.report.Wording;
import net.iic.engine.internal.format.text.Texts;

/** A line on the terminal that says what is taking time. It appears only after a while, and only on a screen. */
public final class Progress implements AutoCloseable {
    private static final long PERIOD_MILLIS = 500;
    /** A line that wraps cannot be erased, so it stays well inside the usual width. */
    private static final int LONGEST = 60;

    private final Terminal terminal;
    private final Timer timer;
    private String activity;
    private long start;

    /** Starts with nothing to show. */
    public Progress(Terminal terminal) {
        this.terminal = terminal;
        timer = terminal.showsProgress() ? new Timer("progress", true) : null;
        if (timer != null) {
            timer.schedule(new TimerTask() {
                @Override
                public void run() {
                    tick();
                }
            }, PERIOD_MILLIS, PERIOD_MILLIS);
        }
    }

    /** Says what is being done from now on. */
    public synchronized void begin(String text) {
        activity = text;
        start = System.nanoTime();
    }

    /** Removes the line; call it before printing anything. */
    public synchronized void end() {
        activity = null;
        terminal.clearProgress();
    }

    private synchronized void tick() {
        long millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
        if (activity != null && millis >= PERIOD_MILLIS / 2) {
            terminal.showProgress(Wording.abridge(Texts.printable(activity), LONGEST) + " ("
                    + TimeUnit.MILLISECONDS.toSeconds(millis) + " s)");
        }
    }

    @Override
    public void close() {
        end();
        if (timer != null) {
            timer.cancel();
        }
    }
}
