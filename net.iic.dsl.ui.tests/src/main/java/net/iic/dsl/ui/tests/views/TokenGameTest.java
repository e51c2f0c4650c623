package net.iic.dsl.ui.tests.views;

import java.util.List;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

import net.iic.diagram.internal.draw.Overlay;
import net.iic.dsl.ui.internal.views.game.TokenGameView;
import net.iic.dsl.ui.internal.views.verification.VerificationView;
import net.iic.dsl.ui.tests.harness.Desktop;
import net.iic.dsl.ui.tests.harness.Ui;

@ExtendWith(Desk.class)
class TokenGameTest {
    private static void play(String name, String model) throws Exception {
        Desk.open(name, model);
        Desk.show(TokenGameView.ID);
    }

    private static void fire(String onlyEnabled) {
        Desk.awaitRows("Enabled", onlyEnabled);
        Desk.click(Desk.table("Enabled"), 0, 0);
    }

    @Test
    void firesByClickSaysWhatBreaksUndoesAndRestarts() throws Exception {
        play("door.pn", Models.DOOR);

        fire("enter");
        Drawing.awaitTokens("inside", 1);
        Drawing.click("enter");
        Desk.awaitLabel("This state breaks alone. No transition can fire.");
        Drawing.awaitMarked(Overlay::broken, "inside");

        Desk.show(TokenGameView.ID);
        Desk.useTool("Undo Move");
        Desk.awaitRows("Moves", "1. enter");
        Drawing.awaitMarked(Overlay::enabled, "enter");
        Desk.useTool("Restart");
        Desk.awaitRows("Moves");
        Drawing.awaitTokens("outside", 2);
    }

    @Test
    void thePlayerChoosesTheTokensOfAnOpenPlace() throws Exception {
        play("door.pn", Models.DOOR);
        Drawing.awaitTokens("outside", 2);

        Desk.click(Desk.table("State"), 0, 2);
        Text number = Desk.inDialog("Initial Tokens", Text.class).get(0);
        Ui.run(() -> number.setText("7"));
        Desk.press("OK");

        Drawing.awaitTokens("outside", 7);
    }

    @Test
    void thePlayerLosesAMessageAndSplitsATransfer() throws Exception {
        play("post.pn", Models.POST);
        fire("greet");
        fire("part");
        Desk.awaitRows("Enabled", "hear… (after wire loses hello)");

        Desk.click(Desk.table("State"), 0, 2);
        Desk.choose(Desk.table("State"), "Lose hello at the head");
        fire("hear…");
        List<Spinner> shares = Desk.inDialog("Fire hear", Spinner.class);
        Ui.run(() -> {
            shares.get(1).setSelection(1);
            shares.get(1).notifyListeners(SWT.Selection, new Event());
        });
        Desk.press("OK");

        Desk.awaitRows("Moves", "1. greet", "2. part", "3. wire loses hello",
                "4. hear (1 crowd → east; 1 crowd → west)");
        Desk.awaitLabel("This state breaks together.");
    }

    @Test
    void carriesOnFromAStepOfACounterexample() throws Exception {
        Ui.run(() -> Ui.page().hideView(Desk.show(TokenGameView.ID)));
        Desk.show(VerificationView.ID);
        Desk.open("post.pn", Models.POST);
        Drawing.awaitTokens("done", 1);

        Desk.useTool("Previous Step");
        Desk.useTool("Play from This Step");

        Desk.awaitRows("Moves", "1. the trace up to step 2");
        Desktop.focus(Desk.table("Enabled"));
        Desktop.press("ctrl+z");
        Desk.awaitRows("Enabled", "part");
    }
}
