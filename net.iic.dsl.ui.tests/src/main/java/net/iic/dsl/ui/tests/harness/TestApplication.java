package net.iic.dsl.ui.tests.harness;

import java.io.PrintWriter;
import java.nio.file.Path;

import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.intro.IIntroManager;
import org.eclipse.ui.testing.TestableObject;
import org.junit.platform.launcher.LauncherDiscoveryRequest;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;
import org.junit.platform.reporting.legacy.xml.LegacyXmlReportGeneratingListener;

/** Starts the ordinary Eclipse IDE and, once its window is open, runs JUnit on a thread other than the UI thread. */
public final class TestApplication implements IApplication {
    private static final int FAILED = 1;
    private static final int STACK_FRAMES = 30;

    private volatile int status = FAILED;

    @Override
    public Object start(IApplicationContext context) throws Exception {
        ErrorLog.watch();
        // Without this, the launcher tries to show a failed run's exit status in a dialog.
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        TestableObject workbench = PlatformUI.getTestableObject();
        workbench.setTestHarness(() -> {
            workbench.testingStarting();
            try {
                prepareWindow();
                boolean passed = runTests();
                // Closed from a harness, the IDE does not save the workspace as it does for a user.
                ResourcesPlugin.getWorkspace().save(true, null);
                status = passed ? EXIT_OK : FAILED;
            } catch (CoreException e) {
                throw new IllegalStateException(e);
            } finally {
                workbench.testingFinished();
            }
        });
        IConfigurationElement ide = Platform.getExtensionRegistry()
                .getExtension("org.eclipse.core.runtime.applications", "org.eclipse.ui.ide.workbench")
                .getConfigurationElements()[0];
        ((IApplication) ide.createExecutableExtension("run")).start(context);
        return status;
    }

    @Override
    public void stop() {
        // The run ends by itself when the tests have finished.
    }

    private static void prepareWindow() {
        Ui.run(() -> {
            IIntroManager welcome = PlatformUI.getWorkbench().getIntroManager();
            if (welcome.getIntro() != null) {
                welcome.closeIntro(welcome.getIntro());
            }
            Ui.shell().forceActive();
        });
        Ui.maximise();
    }

    private static boolean runTests() {
        Thread.currentThread().setContextClassLoader(TestApplication.class.getClassLoader());
        LauncherDiscoveryRequest request = LauncherDiscoveryRequestBuilder.request()
                .selectors(TestSelection.parse(System.getProperty("iic.tests", "")))
                .configurationParameter("junit.jupiter.extensions.autodetection.enabled", "true")
                .configurationParameter("junit.jupiter.execution.timeout.default", "5m")
                .build();
        PrintWriter out = new PrintWriter(System.out, true);
        SummaryGeneratingListener results = new SummaryGeneratingListener();
        LauncherFactory.create(LauncherConfig.builder().enableTestExecutionListenerAutoRegistration(false).build())
                .execute(request, results, new Progress(out),
                        new LegacyXmlReportGeneratingListener(Path.of("reports"), out));

        TestExecutionSummary summary = results.getSummary();
        summary.printFailuresTo(out, STACK_FRAMES);
        long skipped = summary.getTestsSkippedCount() + summary.getTestsAbortedCount();
        out.println();
        out.println(summary.getTestsSucceededCount() + " passed, " + summary.getTotalFailureCount() + " failed"
                + (skipped == 0 ? "" : ", " + skipped + " skipped"));
        return summary.getTotalFailureCount() == 0 && summary.getTestsSucceededCount() > 0;
    }
}
