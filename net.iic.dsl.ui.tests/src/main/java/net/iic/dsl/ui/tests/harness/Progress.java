package net.iic.dsl.ui.tests.harness;

import java.io.PrintWriter;
import java.util.Locale;

import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;

/** Prints a line for each test as it ends, so that a slow or stuck test can be found from the log. */
final class Progress implements TestExecutionListener {
    private final PrintWriter out;
    private long started;

    Progress(PrintWriter out) {
        this.out = out;
    }

    @Override
    public void executionStarted(TestIdentifier test) {
        started = System.nanoTime();
    }

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        if (test.isTest() && test.getSource().orElse(null) instanceof MethodSource method) {
            out.printf(Locale.ROOT, "%-10s %5.1f s  %s#%s%n", result.getStatus(), (System.nanoTime() - started) / 1e9,
                    method.getJavaClass().getSimpleName(), method.getMethodName());
        }
    }
}
