package net.iic.dsl.ui.tests.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/** A test's way to the UI thread, and its way to wait. Every wait has a limit, past which the test fails. */
public final class Ui {
    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("iic.patience", 60));
    private static final Duration POLL = Duration.ofMillis(10);

    /** Code without a result that may throw anything. */
    @FunctionalInterface
    public interface Action {
        /** What it throws fails the test. */
        void run() throws Exception;
    }

    private Ui() {
    }

    /** Computes a value on the UI thread. May be called from that thread too. */
    public static <T> T call(Callable<T> code) {
        if (Display.getCurrent() != null) {
            return evaluate(code);
        }
        FutureTask<T> task = new FutureTask<>(code);
        PlatformUI.getWorkbench().getDisplay().asyncExec(task);
        try {
            return task.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            throw unchecked(e.getCause());
        } catch (InterruptedException | TimeoutException e) {
            Thread thread = PlatformUI.getWorkbench().getDisplay().getThread();
            Throwable where = new Throwable("The UI thread is here", e);
            where.setStackTrace(thread.getStackTrace());
            return fail("The UI thread did not answer", where);
        }
    }

    /** Runs code on the UI thread and waits for its end. */
    public static void run(Action code) {
        call(callable(code));
    }

    /** Starts code on the UI thread without waiting, as opening a modal dialog needs. What it throws is logged. */
    public static void post(Action code) {
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> evaluate(callable(code)));
    }

    /** Returns when the UI thread has run everything that was posted to it before. */
    public static void flush() {
        call(() -> null);
    }

    /** Polls on the calling thread until the condition holds. */
    public static void await(String what, Callable<Boolean> condition) {
        awaitValue(what, condition, Boolean.TRUE::equals);
    }

    /** Polls on the calling thread until the value is as expected, and shows the difference if it never is. */
    public static <T> void awaitEquals(T expected, Callable<T> actual) {
        assertEquals(expected, poll(actual, value -> Objects.equals(expected, value)), "Timed out");
    }

    /** Polls on the calling thread, and returns the first value that is accepted. */
    public static <T> T awaitValue(String what, Callable<T> probe, Predicate<? super T> accepted) {
        T value = poll(probe, accepted);
        return accepted.test(value) ? value : fail("Timed out waiting for " + what + "; last saw " + value);
    }

    /** The page of the one workbench window. */
    public static IWorkbenchPage page() {
        return call(() -> PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage());
    }

    /** The shell of the one workbench window. */
    public static Shell shell() {
        return call(() -> page().getWorkbenchWindow().getShell());
    }

    /** Has the window fill the screen, and waits until it does. */
    public static void maximise() {
        run(() -> shell().setMaximized(true));
        await("the window to fill the screen",
                () -> call(() -> shell().getSize().x >= shell().getMonitor().getClientArea().width));
    }

    /** The visible controls of a type in all shells, which includes dialogs and pop-ups. */
    public static <T extends Control> List<T> controls(Class<T> type) {
        return call(() -> {
            List<T> found = new ArrayList<>();
            for (Shell shell : Display.getCurrent().getShells()) {
                collect(shell, type, found);
            }
            return found;
        });
    }

    /** The visible controls of a type at or below one control. */
    public static <T extends Control> List<T> controls(Control root, Class<T> type) {
        List<T> found = new ArrayList<>();
        run(() -> collect(root, type, found));
        return found;
    }

    private static <T extends Control> void collect(Control control, Class<T> type, List<T> found) {
        if (!control.isVisible()) {
            return;
        }
        if (type.isInstance(control)) {
            found.add(type.cast(control));
        }
        if (control instanceof Composite parent) {
            for (Control child : parent.getChildren()) {
                collect(child, type, found);
            }
        }
    }

    private static <T> T poll(Callable<T> probe, Predicate<? super T> accepted) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        T value = evaluate(probe);
        while (!accepted.test(value) && System.nanoTime() - deadline < 0) {
            LockSupport.parkNanos(POLL.toNanos());
            value = evaluate(probe);
        }
        return value;
    }

    private static Callable<Void> callable(Action code) {
        return () -> {
            code.run();
            return null;
        };
    }

    private static <T> T evaluate(Callable<T> code) {
        try {
            return code.call();
        } catch (Exception e) {
            throw unchecked(e);
        }
    }

    private static RuntimeException unchecked(Throwable thrown) {
        if (thrown instanceof Error error) {
            throw error;
        }
        return thrown instanceof RuntimeException runtime ? runtime : new IllegalStateException(thrown);
    }
}
