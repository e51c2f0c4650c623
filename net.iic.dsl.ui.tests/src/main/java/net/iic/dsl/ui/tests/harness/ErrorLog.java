package net.iic.dsl.ui.tests.harness;

import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;

import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;

/** The errors that reach Eclipse's log. Any that a test leaves here fail it. */
public final class ErrorLog {
    private static final Queue<IStatus> ERRORS = new ConcurrentLinkedQueue<>();

    private ErrorLog() {
    }

    /** Removes and returns the errors logged so far; for a test that provokes one on purpose. */
    public static List<IStatus> take() {
        return Stream.generate(ERRORS::poll).takeWhile(Objects::nonNull).toList();
    }

    static void watch() {
        Platform.addLogListener((status, plugin) -> {
            if (status.matches(IStatus.ERROR)) {
                ERRORS.add(status);
            }
        });
    }
}
