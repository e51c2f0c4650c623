package net.iic.dsl.ui.internal.editor;

import java.util.ArrayDeque;
import java.util.Deque;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.SourceViewer;

/**
 * Something that lives as long as a viewer shows one document. It poses as a reconciler, since that is how the Generic
 * Editor hands out its viewer, but it has no thread: the {@link Draft} analyses for all features at once.
 */
public abstract class ViewerFeature implements IReconciler {
    private final Deque<Runnable> undo = new ArrayDeque<>();
    private final ITextInputListener onInput = new ITextInputListener() {
        @Override
        public void inputDocumentAboutToBeChanged(IDocument oldInput, IDocument newInput) {
            disconnect();
        }

        @Override
        public void inputDocumentChanged(IDocument oldInput, IDocument newInput) {
            connectTo(newInput);
        }
    };
    private SourceViewer installed;

    /** Starts the feature, on the UI thread. Whatever it registers, it takes back through {@link #onDisconnect}. */
    protected abstract void connect(SourceViewer viewer, Draft draft);

    /** Adds a step to the feature's end; the steps run in reverse order. */
    protected final void onDisconnect(Runnable step) {
        undo.push(step);
    }

    /** Listens to the draft until the feature ends. */
    protected final void follow(Draft draft, Runnable listener) {
        draft.addListener(listener);
        onDisconnect(() -> draft.removeListener(listener));
    }

    @Override
    public final void install(ITextViewer viewer) {
        if (viewer instanceof SourceViewer source) {
            installed = source;
            source.addTextInputListener(onInput);
            connectTo(source.getDocument());
        }
    }

    @Override
    public final void uninstall() {
        if (installed != null) {
            disconnect();
            installed.removeTextInputListener(onInput);
            installed = null;
        }
    }

    @Override
    public final IReconcilingStrategy getReconcilingStrategy(String contentType) {
        return null;
    }

    private void connectTo(IDocument document) {
        if (document != null) {
            Draft draft = Draft.acquire(document, installed.getAnnotationModel());
            onDisconnect(draft::release);
            connect(installed, draft);
        }
    }

    private void disconnect() {
        while (!undo.isEmpty()) {
            undo.pop().run();
        }
    }
}
