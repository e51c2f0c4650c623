package net.iic.dsl.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Locale;
import net.iic.dsl.ui.internal.verification.Verifications;
import net.iic.dsl.ui.internal.views.verification.VerificationView;
import net.iic.dsl.ui.tests.harness.Ui;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Times the way from choosing a violated property to the painted last row of its trace of 100,000 steps. */
@ExtendWith(ViewDriver.class)
class TraceBenchmark {
    private static final int STEPS = 100_000;
    private static final int RUNS = 7;
    /** Something to switch to between the runs, so that each opens the trace afresh. */
    private static final String OTHER = "place spare = 1 transition idle: spare -> spare "
            + "property other: possible spare >= 1\n";

    @Test
    void oneLoopUnfolded() throws Exception {
        ViewDriver.show(VerificationView.ID);
        ViewDriver.open("pump.pn", Models.pump(STEPS) + OTHER);
        ViewDriver.useTool("Fold loops");
        measure("one loop, unfolded");
    }

    @Test
    void allStepsDifferent() throws Exception {
        ViewDriver.show(VerificationView.ID);
        ViewDriver.open("chain.pn", Models.chain(STEPS - 1) + OTHER);
        measure("all steps different");
    }

    private static void choose(int property) {
        Table properties = ViewDriver.table("Property");
        Ui.run(() -> {
            properties.setSelection(property);
            properties.notifyListeners(SWT.Selection, new Event());
        });
    }

    private static void measure(String name) {
        Ui.await("all verification to end", () -> ViewDriver.rows("Property").stream().limit(2)
                .filter(row -> row.contains("|violated") || row.contains("|proved")).count() == 2
                && Job.getJobManager().find(Verifications.JOBS).length == 0 && !DiagramDriver.names().isEmpty());
        long[] millis = new long[RUNS];
        for (int run = 0; run < RUNS; run++) {
            choose(1);
            ViewDriver.awaitLabel("Reached at the start");
            long start = System.nanoTime();
            choose(0);
            Table table = ViewDriver.table("Step");
            Ui.run(table::update);
            String last = Ui.call(() -> ViewDriver.row(table, table.getItemCount() - 1));
            millis[run] = (System.nanoTime() - start) / 1_000_000;
            assertTrue(last.startsWith("100,000|") && Ui.call(table::getItemCount) > STEPS, last);
        }
        System.out.printf(Locale.ROOT, "%s: %s ms%n", name, Arrays.toString(millis));
    }
}
