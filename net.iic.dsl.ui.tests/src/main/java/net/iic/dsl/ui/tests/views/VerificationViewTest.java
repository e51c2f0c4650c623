package net.iic.dsl.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.iic.dsl.ui.internal.Plugin;
import net.iic.dsl.ui.internal.preferences.Settings;
import net.iic.dsl.ui.internal.verification.SourceFile;
import net.iic.dsl.ui.internal.views.verification.VerificationView;
import net.iic.dsl.ui.tests.editor.Nets;
import net.iic.dsl.ui.tests.harness.Desktop;
import net.iic.dsl.ui.tests.harness.Ui;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(ViewDriver.class)
class VerificationViewTest {
    private static final IEclipsePreferences PREFERENCES = InstanceScope.INSTANCE.getNode(Plugin.ID);

    @AfterEach
    void resetPreferences() {
        List.of(Settings.TIMEOUT, Settings.INFER_FACTS).forEach(PREFERENCES::remove);
    }

    @BeforeEach
    void showTheView() {
        ViewDriver.show(VerificationView.ID);
    }

    private static StyledText proof() {
        ViewDriver.awaitLabel("Proved. An independent checker confirmed");
        return ViewDriver.proof();
    }

    @Test
    void followsTheFileFromProofToCounterexampleAndBack() throws Exception {
        ITextEditor editor = ViewDriver.open("harbour.pn", Models.HARBOUR);
        ViewDriver.awaitLabel("Proved.");

        ViewDriver.replace(editor, "dock: anchored + berth", "dock: anchored");
        ViewDriver.awaitLabel("Stale");
        Ui.run(() -> editor.doSave(null));
        ViewDriver.awaitRow("Property", "no_collision|violated in 2 steps");
        ViewDriver.awaitLabel("Violated in 2 steps");

        ViewDriver.replace(editor, "dock: anchored", "dock: anchored + berth");
        Ui.run(() -> editor.doSave(null));
        ViewDriver.awaitLabel("Proved.");
        Ui.run(() -> Ui.page().closeAllEditors(false));
        ViewDriver.awaitLabel("Open a Petri net to see its properties");
    }

    @Test
    void aPropertyIsChosenByClickOrFromOutside() throws Exception {
        ITextEditor door = ViewDriver.open("door.pn", Models.DOOR);
        ViewDriver.awaitLabel("Violated in 2 steps");

        ViewDriver.click(ViewDriver.table("Property"), 0, 0);
        ViewDriver.awaitLabel("one_key: never key >= 2");
        ViewDriver.awaitSelected(door, "one_key");

        ViewDriver.open("harbour.pn", Models.HARBOUR);
        ViewDriver.awaitLabel("no_collision: never moored >= 2");
        SourceFile file = new SourceFile.InWorkspace(door.getEditorInput().getAdapter(IFile.class));
        Ui.run(() -> VerificationView.show(Ui.page(), file, "alone"));
        ViewDriver.awaitLabel("alone: never inside >= 2");
        assertEquals(door, Ui.call(() -> Ui.page().getActiveEditor()));
    }

    @Test
    void aFileThatIsOpenedAgainStartsAtItsViolation() throws Exception {
        IFile door = ViewDriver.open("door.pn", Models.DOOR).getEditorInput().getAdapter(IFile.class);
        ViewDriver.awaitLabel("Violated in 2 steps");
        ViewDriver.pick("one_key");
        ViewDriver.awaitLabel("Proved.");

        Ui.run(() -> Ui.page().closeAllEditors(false));
        ViewDriver.awaitLabel("Open a Petri net to see its properties");
        Ui.run(() -> IDE.openEditor(Ui.page(), door));

        ViewDriver.awaitLabel("Violated in 2 steps");
    }

    @Test
    void theProofLinksToItsPlacesAndNamesTheEngine() throws Exception {
        ITextEditor editor = ViewDriver.open("harbour.pn", Models.HARBOUR);
        StyledText proof = proof();
        ViewDriver.awaitLabel("engine ");

        Desktop.focus(proof);
        Point link = Ui.call(() -> proof.getLocationAtOffset(proof.getText().indexOf("berth") + 2));
        Desktop.click(proof, link.x, link.y + 5);

        ViewDriver.awaitSelected(editor, "berth");
    }

    @Test
    void aLineOfTheProofBecomesAPropertyThatHolds() throws Exception {
        ITextEditor editor = ViewDriver.open("harbour.pn", Models.HARBOUR);
        StyledText proof = proof();
        String line = Ui.call(() -> proof.getLine(proof.getLineAtOffset(proof.getCaretOffset())));

        ViewDriver.press("Insert as Property");
        Ui.run(() -> editor.doSave(null));

        assertTrue(Ui.call(() -> ViewDriver.document(editor).get()).strip().endsWith(line));
        Ui.await("a second proof", () -> ViewDriver.rows("Property").stream().skip(1).limit(1)
                .anyMatch(row -> row.contains("|proved")));
    }

    @Test
    void theClaimItselfIsNotOfferedAsAProperty() throws Exception {
        ViewDriver.open("still.pn", "place a = 1, b\ntransition t: a -> a + b\nproperty one: always a < 2\n");
        StyledText proof = proof();

        assertEquals(1, Ui.call(proof::getLineCount));
        assertEquals(List.of(false), Ui.call(() -> Ui.controls(Button.class).stream()
                .filter(button -> button.getText().equals("Insert as Property")).map(Button::isEnabled).toList()));
    }

    @Test
    void aNewViolationTakesOverFromTheProofThatWasClicked() throws Exception {
        ITextEditor editor = ViewDriver.open("harbour.pn", "property spare: never berth >= 9\n" + Models.HARBOUR);
        ViewDriver.awaitRow("Property", "no_collision|proved");
        ViewDriver.pick("spare");
        ViewDriver.awaitLabel("spare: never berth >= 9");

        ViewDriver.replace(editor, "berth = 1", "berth = 2");
        Ui.run(() -> editor.doSave(null));

        ViewDriver.awaitLabel("Violated in 2 steps");
        ViewDriver.pick("spare");
        ViewDriver.awaitLabel("Proved.");
    }

    @Test
    void anUnknownVerdictComesWithItsReason() throws Exception {
        PREFERENCES.putInt(Settings.TIMEOUT, 1);
        ViewDriver.open("counter.pn", Nets.COUNTER);

        ViewDriver.awaitLabel("Property 'endless' is unknown");
        ViewDriver.press("Check Again for ");
        ViewDriver.awaitLabel("Property 'endless' is running");
    }

    @Test
    void saysWhyAFileHasNothingToShow() throws Exception {
        ViewDriver.open("broken.pn", "transition t: nowhere ->");
        ViewDriver.awaitLabel("broken.pn has errors");
        PREFERENCES.putBoolean(Settings.INFER_FACTS, false);
        ViewDriver.open("bare.pn", "place p transition t: -> p");
        ViewDriver.awaitLabel("bare.pn has no properties");
    }
}
