package net.iic.dsl.ui.internal.editor.assist;

import java.lang.reflect.Field;

import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.custom.VerifyKeyListener;

import net.iic.dsl.ui.internal.Plugin;
import net.iic.dsl.ui.internal.editor.Draft;
import net.iic.dsl.ui.internal.editor.ViewerFeature;

/**
 * Keeps the list of proposals closed until it is asked for. The Generic Editor opens it at every letter, and Enter at
 * the end of a line then inserts a proposal. Its preference for that is shared with all other languages.
 */
public final class ProposalsOnRequest extends ViewerFeature {
    @Override
    protected void connect(SourceViewer viewer, Draft draft) {
        try {
            // The field is protected API, but the Generic Editor allows no subclass of its viewer.
            Field field = SourceViewer.class.getDeclaredField("fContentAssistant");
            field.setAccessible(true);
            if (field.get(viewer) instanceof ContentAssistant assistant) {
                // Before each key, since any change of the editors' preferences switches it on again.
                VerifyKeyListener beforeKey = key -> assistant.enableAutoActivateCompletionOnType(false);
                viewer.prependVerifyKeyListener(beforeKey);
                onDisconnect(() -> viewer.removeVerifyKeyListener(beforeKey));
            }
        } catch (ReflectiveOperationException failure) {
            Plugin.log("Cannot keep content assist from opening while typing", failure);
        }
    }
}
