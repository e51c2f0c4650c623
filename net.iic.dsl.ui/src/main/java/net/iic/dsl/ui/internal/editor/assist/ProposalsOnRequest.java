package net.iic.dsl.ui.internal.editor.assist;

import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.util.Optional;
import net.iic.dsl.ui.internal.editor.Draft;
import net.iic.dsl.ui.internal.editor.ViewerFeature;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.custom.VerifyKeyListener;

/**
 * Keeps the list of proposals closed until it is asked for. The Generic Editor opens it at every letter, and Enter at
 * the end of a line then inserts a proposal. Its preference for that is shared with all other languages.
 */
public final class ProposalsOnRequest extends ViewerFeature {
    @Override
    protected void connect(SourceViewer viewer, Draft draft) {
        assistantOf(viewer).ifPresent(assistant -> {
            // Before each key, since any change of the editors' preferences switches it on again.
            VerifyKeyListener beforeKey = key -> assistant.enableAutoActivateCompletionOnType(false);
            viewer.prependVerifyKeyListener(beforeKey);
            onDisconnect(() -> viewer.removeVerifyKeyListener(beforeKey));
        });
    }

    /**
     * No API hands out the assistant before its list first opens. The field is protected API, but the Generic Editor
     * allows no subclass of its viewer, so it is read by reflection. That fails softly: in an Eclipse that refuses it,
     * all that changes is that proposals open as the Generic Editor's preferences say.
     */
    private static Optional<ContentAssistant> assistantOf(SourceViewer viewer) {
        try {
            Field field = SourceViewer.class.getDeclaredField("fContentAssistant");
            field.setAccessible(true);
            return field.get(viewer) instanceof ContentAssistant assistant ? Optional.of(assistant) : Optional.empty();
        } catch (ReflectiveOperationException | InaccessibleObjectException | SecurityException refused) {
            return Optional.empty();
        }
    }
}
