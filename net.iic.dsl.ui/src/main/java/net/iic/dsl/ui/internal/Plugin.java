package net.iic.dsl.ui.internal;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.plugin.AbstractUIPlugin;
import org.osgi.framework.BundleContext;

/** The bundle: its name, its log, and the end of its services. It knows none of them. */
public final class Plugin extends AbstractUIPlugin {
    /** The bundle's name, and the prefix of all that it contributes. */
    public static final String ID = "net.iic.dsl.ui";

    private static volatile Plugin instance;

    private final Deque<AutoCloseable> services = new ConcurrentLinkedDeque<>();

    /** Returns the running plug-in. */
    public static Plugin get() {
        return instance;
    }

    /** Wraps a failure for an error dialog or a job's result. */
    public static IStatus error(String message, Throwable cause) {
        return new Status(IStatus.ERROR, ID, message, cause);
    }

    /** Records a fault of ours. Mistakes in a user's files do not belong in the log. */
    public static void log(String message, Throwable cause) {
        instance.getLog().log(error(message, cause));
    }

    /** Has a service closed when the bundle stops, before those that were registered earlier. */
    public static void onStop(AutoCloseable service) {
        instance.services.push(service);
    }

    @Override
    public void start(BundleContext context) throws Exception {
        super.start(context);
        instance = this;
    }

    @Override
    public void stop(BundleContext context) throws Exception {
        try {
            while (!services.isEmpty()) {
                services.pop().close();
            }
        } finally {
            super.stop(context);
        }
    }
}
