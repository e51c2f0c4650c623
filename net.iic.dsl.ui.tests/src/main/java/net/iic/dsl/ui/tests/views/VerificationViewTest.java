package net.iic.dsl.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.core.resources.IFile;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

import net.iic.dsl.ui.internal.verification.NetFile;
import net.iic.dsl.ui.internal.views.verification.VerificationView;
import net.iic.dsl.ui.tests.harness.Desktop;
import net.iic.dsl.ui.tests.harness.Ui;

@ExtendWith(Desk.class)
class VerificationViewTest {
    @BeforeEach
    void showTheView() {
        Desk.show(VerificationView.ID);
    }

    private static StyledText proof() {
        Desk.awaitLabel("An independent checker confirmed this invariant");
        return Ui.call(() -> Ui.controls(StyledText.class).stream().filter(text -> !text.getEditable()).findFirst()
                .orElseThrow());
    }

    @Test
    void followsTheFileFromProofToCounterexampleAndBack() throws Exception {
        ITextEditor editor = Desk.open("harbour.pn", Models.HARBOUR);
        Desk.awaitLabel("Proved.");

        Desk.replace(editor, "dock: anchored + berth", "dock: anchored");
        Desk.awaitLabel("Stale");
        Ui.run(() -> editor.doSave(null));
        Desk.awaitRows("Property", "no_collision|violated in 2 steps");
        Desk.awaitLabel("Violated in 2 steps");

        Desk.replace(editor, "dock: anchored", "dock: anchored + berth");
        Ui.run(() -> editor.doSave(null));
        Desk.awaitLabel("Proved.");
        Ui.run(() -> Ui.page().closeAllEditors(false));
        Desk.awaitLabel("Open a .pn file to see its properties");
    }

    @Test
    void aPropertyIsChosenByClickOrFromOutside() throws Exception {
        ITextEditor door = Desk.open("door.pn", Models.DOOR);
        Desk.awaitLabel("Violated in 2 steps");

        Desk.click(Desk.table("Property"), 0, 0);
        Desk.awaitLabel("one_key: never key >= 2");
        Desk.awaitSelected(door, "one_key");

        Desk.open("harbour.pn", Models.HARBOUR);
        Desk.awaitLabel("no_collision: never moored >= 2");
        NetFile file = new NetFile.InWorkspace(door.getEditorInput().getAdapter(IFile.class));
        Ui.run(() -> VerificationView.show(Ui.page(), file, "alone"));
        Desk.awaitLabel("alone: never inside >= 2");
        assertEquals(door, Ui.call(() -> Ui.page().getActiveEditor()));
    }

    @Test
    void theProofLinksToItsPlacesAndNamesTheEngine() throws Exception {
        ITextEditor editor = Desk.open("harbour.pn", Models.HARBOUR);
        StyledText proof = proof();
        Desk.awaitLabel("engine ");

        Desktop.focus(proof);
        Point link = Ui.call(() -> proof.getLocationAtOffset(proof.getText().indexOf("berth") + 2));
        Desktop.click(proof, link.x, link.y + 5);

        Desk.awaitSelected(editor, "berth");
    }

    @Test
    void aLineOfTheProofBecomesAPropertyThatHolds() throws Exception {
        ITextEditor editor = Desk.open("harbour.pn", Models.HARBOUR);
        StyledText proof = proof();
        String line = Ui.call(() -> proof.getLine(0));

        Desk.press("Insert as Property");
        Ui.run(() -> editor.doSave(null));

        assertTrue(Ui.call(() -> Desk.document(editor).get()).strip().endsWith(line));
        Ui.awaitEquals(2L, () -> Desk.rows("Property").stream().filter(row -> row.contains("|proved")).count());
    }

    @Test
    void anUnknownVerdictComesWithItsReason() throws Exception {
        Desk.open("guard.pn", """
                place blocker = 1, passed
                transition pass: -> passed
                    when blocker == 0
                transition touch: blocker -> 2 * blocker
                property blocked: never passed >= 1
                """);

        Desk.awaitLabel("Property 'blocked' is unknown");
        Desk.awaitLabel("only approximated");
    }

    @Test
    void saysWhyAFileHasNothingToShow() throws Exception {
        Desk.open("broken.pn", "transition t: nowhere ->");
        Desk.awaitLabel("broken.pn has errors");
        Desk.open("bare.pn", "place p transition t: -> p");
        Desk.awaitLabel("bare.pn has no properties");
    }
}
