package net.iic.dsl.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import net.iic.dsl.ui.internal.views.game.TokenGameView;
import net.iic.dsl.ui.internal.views.verification.VerificationView;
import net.iic.dsl.ui.tests.harness.Desktop;
import net.iic.dsl.ui.tests.harness.Ui;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(ViewDriver.class)
class ThemeTest {
    private static final String WIDE = "place p[300] = 1\ntransition t[i in 0..299]: p[i] ->\n";

    @AfterEach
    void restoreTheTheme() {
        Themes.use(Themes.LIGHT);
    }

    /** A theme restyles every row that it has heard of, and one that is not in its table crashes the JVM. */
    @Test
    void aTableThatShrinksLeavesNoRowBehind() throws Exception {
        List<TableItem> rows = new ArrayList<>();
        Listener onNewWidget = event -> {
            if (event.widget instanceof TableItem row) {
                rows.add(row);
            }
        };
        Display display = Ui.call(Display::getCurrent);
        Ui.run(() -> display.addListener(SWT.Skin, onNewWidget));
        try {
            ViewDriver.show(VerificationView.ID);
            ViewDriver.open("first.pn", Models.DOOR);
            ViewDriver.awaitLabel("Violated in 2 steps");
            ViewDriver.click(ViewDriver.table("Property"), 0, 0);
            ViewDriver.open("wide.pn", WIDE);
            ViewDriver.show(TokenGameView.ID);
            for (String heading : List.of("Enabled", "State")) {
                Table table = ViewDriver.table(heading);
                Ui.awaitEquals(300, () -> Ui.call(table::getItemCount));
                Desktop.focus(table);
                Desktop.press("End", "Prior");
                Ui.await("a selected row", () -> Ui.call(table::getSelectionIndex) > 0);
            }
            Ui.run(() -> Ui.page().closeAllEditors(false));
            ViewDriver.open("small.pn", WIDE.replace("300", "25").replace("299", "24"));
            Ui.awaitEquals(25, () -> Ui.call(ViewDriver.table("Enabled")::getItemCount));
            Ui.awaitEquals(0, () -> Ui.call(ViewDriver.table("State")::getTopIndex));
            ViewDriver.open("door.pn", Models.DOOR);
            ViewDriver.awaitRows("Enabled", "enter");
        } finally {
            Ui.run(() -> display.removeListener(SWT.Skin, onNewWidget));
        }

        assertEquals(0, Ui.call(() -> rows.stream()
                .filter(row -> !row.isDisposed() && row.getParent().indexOf(row) < 0).count()));
        Themes.use(Themes.DARK);
        ViewDriver.awaitRows("Enabled", "enter");
    }

    @Test
    void labelsAndCellsStayReadableWithoutARestart() throws Exception {
        ViewDriver.show(VerificationView.ID);
        ViewDriver.open("door.pn", Models.DOOR);
        ViewDriver.awaitLabel("Violated in 2 steps");
        Label summary = Ui.call(() -> Ui.controls(Label.class).stream()
                .filter(label -> label.getText().contains("Violated in")).findFirst().orElseThrow());

        for (String theme : List.of(Themes.DARK, Themes.LIGHT)) {
            Themes.use(theme);

            boolean dark = theme.equals(Themes.DARK);
            Table trace = ViewDriver.table("Step");
            Ui.awaitEquals(List.of(dark, !dark, dark, dark, !dark), () -> Ui.call(() -> Stream.of(
                    summary.getBackground(), summary.getForeground(), trace.getBackground(),
                    trace.getItem(1).getBackground(3), trace.getItem(1).getForeground(3))
                    .map(colour -> colour.getRGB().getHSB()[2] < 0.5).toList()));
        }
    }

    @Test
    void aLinkIsDarkEnoughAfterAReturnToTheLightTheme() throws Exception {
        ViewDriver.show(VerificationView.ID);
        ViewDriver.open("door.pn", Models.DOOR);
        ViewDriver.pick("quasilive");

        Themes.use(Themes.DARK);
        Themes.use(Themes.LIGHT);

        Ui.awaitEquals(List.of(true), () -> Ui.call(() -> Ui.controls(Link.class).stream()
                .filter(link -> link.getText().contains("Add as property"))
                .map(link -> link.getLinkForeground().getGreen() < 128).toList()));
    }
}
