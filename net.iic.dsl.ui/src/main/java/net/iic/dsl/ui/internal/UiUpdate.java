package net.iic.dsl.ui.internal;

import java.util.concurrent.atomic.AtomicBoolean;

import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Display;

/** Work for the UI thread that any thread may ask for. Requests that come while one is waiting are merged. */
public final class UiUpdate {
    private final Display display;
    private final Runnable work;
    private final AtomicBoolean waiting = new AtomicBoolean();
    private volatile boolean disposed;

    /** Runs nothing until the first request. */
    public UiUpdate(Display display, Runnable work) {
        this.display = display;
        this.work = work;
    }

    /** Returns at once. */
    public void request() {
        if (disposed || waiting.getAndSet(true)) {
            return;
        }
        try {
            display.asyncExec(this::run);
        } catch (SWTException displayIsGone) {
            disposed = true;
        }
    }

    /** Drops the waiting request and all later ones. */
    public void dispose() {
        disposed = true;
    }

    private void run() {
        waiting.set(false);
        if (!disposed) {
            work.run();
        }
    }
}
