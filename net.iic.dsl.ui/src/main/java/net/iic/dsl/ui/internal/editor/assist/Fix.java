package net.iic.dsl.ui.internal.editor.assist;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import net.iic.dsl.Diagnostic;
import net.iic.dsl.internal.editor.PnDocument;
import net.iic.dsl.internal.editor.TextEdit;
import net.iic.dsl.internal.session.Fact;
import net.iic.dsl.internal.session.PropertyStatus;
import net.iic.dsl.internal.session.Snapshot;
import net.iic.dsl.ui.internal.editor.DocumentEdits;
import net.iic.dsl.ui.internal.editor.Editors;
import net.iic.dsl.ui.internal.preferences.Settings;
import net.iic.dsl.ui.internal.verification.SavedFile;
import net.iic.dsl.ui.internal.verification.SourceFile;
import net.iic.dsl.ui.internal.verification.Verifications;
import net.iic.dsl.ui.internal.views.verification.VerificationView;
import net.iic.engine.Answer;
import net.iic.engine.Judgement;
import net.iic.engine.Verdict;
import net.iic.engine.model.Claim;
import org.eclipse.ui.texteditor.ITextEditor;

/**
 * A quick fix, whether the editor or the Problems view offers it.
 *
 * @param label what the list shows
 * @param icon the name of its icon
 * @param action carries it out in the file's editor
 */
record Fix(String label, String icon, Consumer<ITextEditor> action) {
    static List<Fix> forProblem(PnDocument source, Diagnostic problem) {
        return source.fixes(problem).stream()
                .map(fix -> new Fix(fix.label(), "fix", editor -> edit(editor, source, fix.edits()))).toList();
    }

    static List<Fix> forProperty(Snapshot<SavedFile> snapshot, String property) {
        List<Fix> fixes = new ArrayList<>();
        if (!(snapshot.status(property).orElse(null) instanceof PropertyStatus.Done done)) {
            return fixes;
        }
        SourceFile file = snapshot.source().file();
        Consumer<ITextEditor> show = editor -> VerificationView.show(editor.getSite().getPage(), file, property);
        Settings settings = Settings.current();
        Judgement judgement = done.judgement();
        if (judgement.verdict() != Verdict.UNKNOWN) {
            boolean hasTrace = judgement.evidence().trace().isPresent()
                    && (judgement.verdict() == Verdict.VIOLATED || judgement.claim() instanceof Claim.Reachability);
            fixes.add(new Fix(hasTrace ? "Show the trace" : "Show the proof", "verification", show));
        } else if (done.gaveUp(Answer.Reason.TIMEOUT)) {
            Duration longer = settings.longerThan(judgement.time());
            fixes.add(new Fix("Check again with a time-out of " + longer.toSeconds() + " seconds", "verify",
                    editor -> Verifications.get().verify(file, property, longer)));
        } else if (done.gaveUp(Answer.Reason.CANCELLED) || done.gaveUp(Answer.Reason.MEMORY)) {
            fixes.add(new Fix("Check again", "verify",
                    editor -> Verifications.get().verify(file, property, settings.timeout())));
        }
        return fixes;
    }

    /** Offers to make a property of what is inferred about a declaration, as a click on its label does. */
    static Fix forFact(PnDocument source, Fact fact) {
        String name = fact.name().in(source.text());
        return new Fix(fact.claim().isPresent() ? "Insert as property: " + name + " " + fact.label()
                : "Insert a property that shows why " + name + " is unbounded", "property",
                editor -> edit(editor, source, List.of(fact.edit(source))));
    }

    private static void edit(ITextEditor editor, PnDocument source, List<TextEdit> edits) {
        // The list of fixes stays open while the user types.
        if (Editors.draft(editor).filter(draft -> draft.current().text().equals(source.text())).isPresent()) {
            DocumentEdits.apply(editor, edits);
        }
    }
}
