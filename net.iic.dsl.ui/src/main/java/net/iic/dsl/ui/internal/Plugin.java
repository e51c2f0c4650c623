package net.iic.dsl.ui.internal;

import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.plugin.AbstractUIPlugin;
import org.osgi.framework.BundleContext;

import net.iic.dsl.ui.internal.verification.Verifications;

/** Ties the life of the verification service to that of the bundle. */
public final class Plugin extends AbstractUIPlugin {
    /** The bundle's name, and the prefix of all that it contributes. */
    public static final String ID = "net.iic.dsl.ui";

    private static volatile Plugin instance;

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

    @Override
    public void start(BundleContext context) throws Exception {
        super.start(context);
        instance = this;
    }

    @Override
    public void stop(BundleContext context) throws Exception {
        try {
            Verifications.shutDown();
        } finally {
            super.stop(context);
        }
    }
}
