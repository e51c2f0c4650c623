package net.iic.dsl.ui.internal.views;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import net.iic.dsl.ui.internal.Plugin;
import net.iic.dsl.ui.internal.UiUpdate;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** Computes for a control off the UI thread. Only the latest request is answered. For the UI thread. */
public final class BackgroundTask {
    private final String name;
    private final Display display;
    private final Consumer<String> onFailure;
    private Job running;
    private long requests;

    /**
     * Works until {@code owner} is disposed.
     *
     * @param onFailure takes a sentence for the user, in place of a result
     */
    public BackgroundTask(Control owner, String name, Consumer<String> onFailure) {
        this.name = name;
        this.onFailure = onFailure;
        display = owner.getDisplay();
        owner.addDisposeListener(event -> cancel());
    }

    /**
     * Drops the previous request, and starts a new one.
     *
     * @param work is given a test for cancellation, and may then throw {@link CancellationException}
     * @param then runs on the UI thread
     */
    public <T> void run(Function<BooleanSupplier, T> work, Consumer<T> then) {
        cancel();
        long request = requests;
        running = Job.createSystem(name, monitor -> {
            try {
                T result = work.apply(monitor::isCanceled);
                deliver(request, () -> then.accept(result));
            } catch (CancellationException cancelled) {
                return;
            } catch (OutOfMemoryError tooLarge) {
                deliver(request, () -> onFailure.accept(name + " needs more memory than Eclipse has."));
            } catch (RuntimeException fault) {
                Plugin.log(name + " failed", fault);
                deliver(request, () -> onFailure.accept(name + " failed; the error log has the details."));
            }
        });
        running.setPriority(Job.SHORT);
        running.schedule();
    }

    /** Drops the last request; its result will not be delivered. */
    public void cancel() {
        requests++;
        if (running != null) {
            running.cancel();
            running = null;
        }
    }

    private void deliver(long request, Runnable answer) {
        new UiUpdate(display, () -> {
            if (request == requests) {
                running = null;
                answer.run();
            }
        }).request();
    }
}
