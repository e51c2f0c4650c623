package net.iic.dsl.ui.tests.views;

import java.util.concurrent.atomic.AtomicInteger;
import net.iic.dsl.ui.internal.views.verification.VerificationView;
import net.iic.dsl.ui.tests.harness.Desktop;
import net.iic.dsl.ui.tests.harness.Ui;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The workbench in a window of 1024 by 700. */
@ExtendWith(ViewDriver.class)
class SmallScreenTest {
    private static final Point SIZE = new Point(1024, 700);

    @BeforeEach
    void showTheDeadlockInASmallWindow() throws Exception {
        Ui.run(() -> Ui.shell().setMaximized(false));
        Ui.await("a small window", () -> Ui.call(() -> {
            boolean isSmall = !Ui.shell().getMaximized() && Ui.shell().getSize().equals(SIZE);
            Ui.shell().setBounds(0, 0, SIZE.x, SIZE.y);
            return isSmall;
        }));
        ViewDriver.show(VerificationView.ID);
        ViewDriver.open("philosophers.pn", ViewDriver.example("philosophers.pn") + "property flows: never deadlock\n");
        ViewDriver.awaitLabel("flows, step 5 of 5");
    }

    @AfterEach
    void fillTheScreenAgain() {
        Desktop.moveTo(Ui.shell(), 0, 0);
        Ui.maximise();
    }

    @Test
    void theWholeNetAndFourStepsAreInSight() {
        Canvas canvas = DiagramDriver.focus();
        Ui.await("the whole net", () -> DiagramDriver.isWhole(canvas));
        Table trace = ViewDriver.table("Step");
        Ui.awaitValue("four rows", () -> Ui.call(
                () -> (trace.getSize().y - trace.getHeaderHeight()) / trace.getItemHeight()), rows -> rows >= 4);
    }

    @Test
    void aCellThatIsCutOffHasItsTextAsAToolTip() {
        Table trace = ViewDriver.table("Step");
        String effect = Ui.call(() -> trace.getItem(5).getText(2));
        awaitTip(trace, 2, effect);
        awaitTip(trace, 0, null);
    }

    private static void awaitTip(Table trace, int column, String expected) {
        AtomicInteger moves = new AtomicInteger();
        Ui.awaitEquals(expected, () -> {
            Rectangle cell = Ui.call(() -> trace.getItem(5).getBounds(column));
            Desktop.moveTo(trace, cell.x + 10 + moves.incrementAndGet() % 2, cell.y + cell.height / 2);
            return Ui.call(trace::getToolTipText);
        });
    }
}
