package net.iic.dsl.ui.internal.editor.assist;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

import org.eclipse.ui.texteditor.ITextEditor;

import net.iic.dsl.Diagnostic;
import net.iic.dsl.internal.editor.PnDocument;
import net.iic.dsl.internal.editor.TextEdit;
import net.iic.dsl.ui.internal.editor.Editors;
import net.iic.dsl.ui.internal.editor.Edits;
import net.iic.dsl.ui.internal.preferences.Settings;
import net.iic.dsl.ui.internal.verification.NetFile;
import net.iic.dsl.ui.internal.verification.PropertyStatus;
import net.iic.dsl.ui.internal.verification.Snapshot;
import net.iic.dsl.ui.internal.verification.Verifications;
import net.iic.dsl.ui.internal.views.verification.VerificationView;
import net.iic.engine.Answer;

/**
 * A quick fix, whether the editor or the Problems view offers it.
 *
 * @param label what the list shows
 * @param icon the name of its icon
 * @param action carries it out in the file's editor
 */
record Fix(String label, String icon, Consumer<ITextEditor> action) {
    private static final int LONGER = 6;

    static List<Fix> forProblem(PnDocument source, Diagnostic problem) {
        return source.fixes(problem).stream()
                .map(fix -> new Fix(fix.label(), "fix", editor -> edit(editor, source, fix.edits()))).toList();
    }

    static List<Fix> forProperty(Snapshot snapshot, String property) {
        List<Fix> fixes = new ArrayList<>();
        if (!(snapshot.status(property).orElse(null) instanceof PropertyStatus.Done done)) {
            return fixes;
        }
        NetFile file = snapshot.file();
        Consumer<ITextEditor> show = editor -> VerificationView.show(editor.getSite().getPage(), file, property);
        Duration usual = Settings.current().timeout();
        if (done.result().answer() instanceof Answer.Reachable) {
            fixes.add(new Fix("Show the trace", "verification", show));
        } else if (done.result().answer() instanceof Answer.Unreachable) {
            fixes.add(new Fix("Show the invariant", "verification", show));
        } else if (done.gaveUp(Answer.Reason.TIMEOUT)) {
            long seconds = LONGER * Math.max(usual.toSeconds(), done.result().time().toSeconds());
            fixes.add(new Fix("Check again with a time-out of " + seconds + " seconds", "verify",
                    editor -> Verifications.get().verify(file, property, Duration.ofSeconds(seconds))));
        } else if (done.gaveUp(Answer.Reason.CANCELLED) || done.gaveUp(Answer.Reason.MEMORY)) {
            fixes.add(new Fix("Check again", "verify", editor -> Verifications.get().verify(file, property, usual)));
        }
        return fixes;
    }

    private static void edit(ITextEditor editor, PnDocument source, List<TextEdit> edits) {
        // The list of fixes stays open while the user types.
        if (Editors.draft(editor).filter(draft -> draft.current().text().equals(source.text())).isPresent()) {
            Edits.apply(editor, edits);
        }
    }
}
