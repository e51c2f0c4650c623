package net.iic.dsl.ui.tests.views;

import java.util.List;
import net.iic.diagram.Overlay;
import net.iic.dsl.ui.internal.views.game.TokenGameView;
import net.iic.dsl.ui.internal.views.verification.VerificationView;
import net.iic.dsl.ui.tests.harness.Desktop;
import net.iic.dsl.ui.tests.harness.Ui;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(ViewDriver.class)
class TokenGameTest {
    private static void play(String name, String model) throws Exception {
        ViewDriver.open(name, model);
        ViewDriver.show(TokenGameView.ID);
    }

    private static void fire(String onlyEnabled) {
        ViewDriver.awaitRows("Enabled", onlyEnabled);
        ViewDriver.click(ViewDriver.table("Enabled"), 0, 0);
    }

    @Test
    void firesByClickSaysWhatBreaksUndoesAndRestarts() throws Exception {
        play("door.pn", Models.DOOR);

        fire("enter");
        DiagramDriver.awaitTokens("inside", 1);
        DiagramDriver.click("enter");
        ViewDriver.awaitLabel("This state breaks alone. No transition can fire.");
        ViewDriver.awaitRows("Waiting", "enter waits for a token on outside");
        DiagramDriver.awaitMarked(Overlay::broken, "inside");

        ViewDriver.show(TokenGameView.ID);
        ViewDriver.useTool("Undo Move");
        ViewDriver.awaitRows("Moves", "1. enter");
        DiagramDriver.awaitMarked(Overlay::enabled, "enter");
        ViewDriver.useTool("Restart");
        ViewDriver.awaitRows("Moves");
        DiagramDriver.awaitTokens("outside", 2);
    }

    @Test
    void aGameOutlastsALookAtAnotherEditor() throws Exception {
        ITextEditor door = ViewDriver.open("door.pn", Models.DOOR);
        ViewDriver.show(TokenGameView.ID);
        fire("enter");
        ViewDriver.awaitRows("Moves", "1. enter");

        ViewDriver.open("post.pn", Models.POST);
        ViewDriver.awaitRows("Enabled", "greet");
        Ui.run(() -> Ui.page().activate(door));

        ViewDriver.awaitRows("Moves", "1. enter");
        DiagramDriver.awaitTokens("inside", 1);
    }

    @Test
    void thePlayerChoosesTheTokensOfAnOpenPlace() throws Exception {
        play("door.pn", Models.DOOR);
        DiagramDriver.awaitTokens("outside", 2);

        ViewDriver.click(ViewDriver.table("State"), 0, 2);
        Text number = ViewDriver.inDialog("Initial Tokens", Text.class).get(0);
        Ui.run(() -> number.setText("7"));
        ViewDriver.press("OK");

        DiagramDriver.awaitTokens("outside", 7);
    }

    @Test
    void thePlayerLosesAMessageAndSplitsATransfer() throws Exception {
        play("post.pn", Models.POST);
        fire("greet");
        fire("part");
        ViewDriver.awaitRows("Enabled", "hear… (after wire loses hello)");

        ViewDriver.click(ViewDriver.table("State"), 0, 2);
        ViewDriver.choose(ViewDriver.table("State"), "Lose hello at the head");
        fire("hear…");
        List<Spinner> shares = ViewDriver.inDialog("Fire hear", Spinner.class);
        Ui.run(() -> {
            shares.get(1).setSelection(1);
            shares.get(1).notifyListeners(SWT.Selection, new Event());
        });
        ViewDriver.press("OK");

        ViewDriver.awaitRows("Moves", "1. greet", "2. part", "3. wire loses hello",
                "4. hear (moves 1 token from crowd to east; moves 1 token from crowd to west)");
        ViewDriver.awaitLabel("This state breaks together.");
    }

    @Test
    void carriesOnFromAStepOfACounterexample() throws Exception {
        Ui.run(() -> Ui.page().hideView(ViewDriver.show(TokenGameView.ID)));
        ViewDriver.show(VerificationView.ID);
        ViewDriver.open("post.pn", Models.POST);
        DiagramDriver.awaitTokens("done", 1);

        ViewDriver.useTool("Previous Step");
        ViewDriver.useTool("Play from This Step");

        ViewDriver.awaitRows("Moves", "1. the trace up to step 2");
        Desktop.focus(ViewDriver.table("Enabled"));
        Desktop.press("ctrl+z");
        ViewDriver.awaitRows("Enabled", "part");
    }
}
