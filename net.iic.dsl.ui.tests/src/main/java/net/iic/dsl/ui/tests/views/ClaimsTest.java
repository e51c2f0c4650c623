package net.iic.dsl.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.iic.diagram.Overlay;
import net.iic.dsl.ui.internal.editor.Editors;
import net.iic.dsl.ui.internal.views.verification.VerificationView;
import net.iic.dsl.ui.tests.harness.Desktop;
import net.iic.dsl.ui.tests.harness.Ui;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Claims beyond coverability, from the editor to their evidence in the views. */
@ExtendWith(ViewDriver.class)
class ClaimsTest {
    /** A choice, and then a join that needs both branches. */
    private static final String STUCK_WORKFLOW = """
            place start = 1, paid, packed, done
            transition pay: start -> paid
            transition pack: start -> packed
            transition ship: paid + packed -> done
            property proper: sound
            """;

    @BeforeEach
    void showTheView() {
        ViewDriver.show(VerificationView.ID);
    }

    private static void save(ITextEditor editor) {
        Desktop.focus(Ui.call(() -> Editors.viewer(editor).orElseThrow().getTextWidget()));
        Desktop.press("ctrl+s");
        Ui.await("the save", () -> !Ui.call(editor::isDirty));
    }

    @Test
    void thePhilosophersDeadlockIsSteppedThroughAndMended() throws Exception {
        ITextEditor editor = ViewDriver.open("philosophers.pn", ViewDriver.example("philosophers.pn"));
        Desktop.focus(Ui.call(() -> Editors.viewer(editor).orElseThrow().getTextWidget()));
        Desktop.press("ctrl+End");
        Desktop.type("property flows: never deadlock");
        save(editor);

        ViewDriver.awaitLabel("flows: never deadlock");
        ViewDriver.awaitLabel("Violated in 5 steps. The run ends in a deadlock");
        ViewDriver.awaitRow("Blocked", "take_right[0]|a token on fork[1]");
        DiagramDriver.awaitMarked(Overlay::broken, "hungry[0]", "hungry[1]", "hungry[2]", "hungry[3]", "hungry[4]");
        Desktop.focus(ViewDriver.table("Step"));
        Desktop.press("Home");
        DiagramDriver.awaitTokens("fork[0]", 1);
        Desktop.press("Down", "Down", "Down", "Down", "Down");
        ViewDriver.awaitLabel("flows, step 5 of 5");
        ViewDriver.awaitSelected(editor, "take_left");

        // At most four may sit at the table.
        ViewDriver.replace(editor, "place eating[N]", "place eating[N], seats = N - 1");
        ViewDriver.replace(editor, "thinking[i] + fork[i] ->", "thinking[i] + seats + fork[i] ->");
        ViewDriver.replace(editor, "-> thinking[i]", "-> seats + thinking[i]");
        save(editor);

        ViewDriver.awaitRow("Property", "flows|proved");
        ViewDriver.pick("flows");
        ViewDriver.awaitLabel("An independent checker confirmed");
        Ui.await("facts in the words of the model", () -> Ui.call(ViewDriver.proof()::getText).contains("seats"));
    }

    @Test
    void aProofOverAFamilyIsOneLineThatBecomesAProperty() throws Exception {
        ITextEditor editor = ViewDriver.open("doors.pn", """
                const N = 6
                place open[N] = 1, shut[N], locked[N]
                transition close[i in 0..N-1]: open[i] -> shut[i]
                transition lock[i in 0..N-1]: shut[i] -> locked[i]
                transition reopen[i in 0..N-1]: locked[i] -> open[i]
                property apart: never exists(i in 0..N-1: open[i] + locked[i] >= 2)
                """);
        ViewDriver.awaitLabel("Proved.");
        assertTrue(Ui.call(ViewDriver.proof()::getText).contains("forall("));

        ViewDriver.press("Insert as Property");
        Ui.run(() -> editor.doSave(null));

        Ui.await("a second proof", () -> ViewDriver.rows("Property").stream().skip(1).limit(1)
                .anyMatch(row -> row.contains("|proved")));
        assertTrue(Ui.call(() -> ViewDriver.document(editor).get()).contains("forall("));
    }

    @Test
    void anUnboundedPlaceShowsItsLoopAndABoundItsRun() throws Exception {
        ViewDriver.open("well.pn", """
                place idle = 1, busy, bucket
                transition lower: idle -> busy
                transition raise: busy -> idle + bucket
                property finite: bounded
                property workers: bounded idle + 3 * busy
                """);

        ViewDriver.awaitLabel("Place bucket is unbounded: the loop (");
        assertEquals(2, ViewDriver.rows("Step").stream().filter(row -> row.contains("|↻ ")).count());
        DiagramDriver.awaitMarked(Overlay::broken, "bucket");

        ViewDriver.awaitRow("Property", "workers|proved");
        ViewDriver.pick("workers");
        ViewDriver.awaitLabel("never exceeds 3");
        ViewDriver.follow("Show the run");
        DiagramDriver.awaitTokens("busy", 1);
    }

    @Test
    void anUnsoundWorkflowShowsWhereItIsStuck() throws Exception {
        ViewDriver.open("order.pn", STUCK_WORKFLOW.replace("transition pack: start -> packed",
                "transition both: start -> paid + packed"));

        ViewDriver.awaitLabel("The workflow is stuck");
        ViewDriver.awaitRow("Blocked", "ship|a token on packed");
        DiagramDriver.awaitMarked(Overlay::broken, "paid");
    }

    @Test
    void anUnsoundWorkflowWithoutTokensShowsThoseThatAreLeft() throws Exception {
        ViewDriver.open("order.pn", """
                place start, paid, packed, done
                transition both: start -> paid + packed
                transition rush: paid -> done
                transition ship: paid + packed -> done
                property proper: sound
                """);

        ViewDriver.awaitLabel("tokens left behind: packed = 1");
        DiagramDriver.awaitMarked(Overlay::broken, "packed");
        ViewDriver.useTool("Play from This Step");
        ViewDriver.awaitLabel("This state breaks proper.");
    }

    @Test
    void deadTransitionsAreNamedAndMarkedInTheDiagram() throws Exception {
        ViewDriver.open("order.pn", STUCK_WORKFLOW.replace("sound", "quasilive"));

        ViewDriver.awaitLabel("Transition ship is dead");
        DiagramDriver.awaitMarked(Overlay::broken, "ship");
    }

    @Test
    void aDeadlockOfZeroProcessesIsCalledThat() throws Exception {
        ViewDriver.open("harbour.pn", Models.HARBOUR + "property flows: never deadlock\n");

        ViewDriver.awaitRow("Property", "flows|violated with zero processes");
    }
}
