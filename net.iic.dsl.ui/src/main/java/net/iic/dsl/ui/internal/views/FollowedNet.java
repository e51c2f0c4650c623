package net.iic.dsl.ui.internal.views;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.iic.diagram.Node;
import net.iic.dsl.Compilation;
import net.iic.dsl.Element;
import net.iic.dsl.TextRange;
import net.iic.dsl.internal.session.Snapshot;
import net.iic.dsl.ui.internal.editor.DraftAnalysis;
import net.iic.dsl.ui.internal.editor.EditorFollower;
import net.iic.dsl.ui.internal.verification.SavedFile;
import net.iic.dsl.ui.internal.verification.SourceFile;
import net.iic.engine.model.Net;
import net.iic.engine.model.Specification;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;

/** The net in an editor, and the links between its nodes and what that editor shows. For the UI thread. */
public final class FollowedNet {
    private final IWorkbenchPage page;
    private final EditorFollower follower;
    private Optional<SourceFile> file = Optional.empty();
    private Optional<Specification> specification = Optional.empty();

    /** Follows the page's active editor. Calls {@code onChange} when there is another editor, text or verdict. */
    public FollowedNet(IWorkbenchPage page, Runnable onChange) {
        this(page, page::getActiveEditor, onChange);
    }

    /** Follows whichever editor is given, or none for null. */
    public FollowedNet(IWorkbenchPage page, Supplier<IEditorPart> editor, Runnable onChange) {
        this.page = page;
        follower = new EditorFollower(page, editor, () -> {
            remember();
            onChange.run();
        });
    }

    public Optional<SourceFile> file() {
        return file;
    }

    /** Tells whether the page has no editor on a file any more, so that a view can forget it. */
    public boolean isClosed(SourceFile other) {
        return page.findEditors(other.editorInput(), null, IWorkbenchPage.MATCH_INPUT).length == 0;
    }

    /** Returns what is known of the saved file. */
    public Optional<Snapshot<SavedFile>> snapshot() {
        return follower.snapshot();
    }

    /** Returns the net and its claims; for a text, saved or not, as they last were without errors. */
    public Optional<Specification> specification() {
        return specification;
    }

    /** Tells whether the editor's text has errors, so that {@link #specification()} is out of date. */
    public boolean hasErrors() {
        return follower.analysis().filter(analysis -> analysis.compilation().specification().isEmpty()).isPresent();
    }

    /** Says why there is no {@link #specification()}. */
    public String absence() {
        if (follower.editor().isEmpty() && file.isEmpty()) {
            return "Open a Petri net to see it here.";
        }
        return hasErrors() ? "The file has errors."
                : snapshot().flatMap(saved -> saved.source().failure()).orElse("Reading…");
    }

    /**
     * Returns the nodes of {@link #specification()} at the caret, if the user is working in the editor. A caret at the
     * very start is where the editor put it, and points at nothing.
     */
    public Optional<List<Node>> nodesAtCaret() {
        return follower.editor().filter(editor -> editor == page.getActivePart())
                .map(editor -> editor.getSelectionProvider().getSelection())
                .filter(selection -> selection instanceof ITextSelection text && text.getOffset() > 0)
                .flatMap(selection -> upToDate().map(analysis -> List.copyOf(Nodes.of(
                        analysis.compilation().sourceMap().elementsAt(((ITextSelection) selection).getOffset())))));
    }

    /** Selects a node's declaration. It is found by name, because {@code net} may come from an older text. */
    public void reveal(Net net, Element node) {
        if (page.getActiveEditor() instanceof NetDisplay display) {
            display.select(Nodes.of(node));
            return;
        }
        reveal(node.kind(), present -> switch (node.kind()) {
            case PLACE -> present.net().placeIndex(net.places().get(node.index()).name());
            case TRANSITION -> present.net().transitionIndex(net.transitions().get(node.index()).name());
            case CHANNEL -> present.net().channelIndex(net.channels().get(node.index()).name());
            case PROPERTY -> OptionalInt.empty();
        });
    }

    /** Selects a property's declaration. */
    public void revealProperty(String name) {
        reveal(Element.Kind.PROPERTY, present -> IntStream.range(0, present.claims().size())
                .filter(index -> present.claims().get(index).name().equals(name)).findFirst());
    }

    public void dispose() {
        follower.dispose();
    }

    private void reveal(Element.Kind kind, Function<Specification, OptionalInt> lookUp) {
        Optional<Compilation> current = upToDate().map(DraftAnalysis::compilation).or(() -> snapshot()
                .map(Snapshot::source).filter(saved -> follower.shows(saved.text())).flatMap(SavedFile::compilation));
        current.flatMap(Compilation::specification).map(lookUp).orElse(OptionalInt.empty()).ifPresent(index -> {
            TextRange name = current.get().sourceMap().name(new Element(kind, index));
            follower.editor().ifPresent(editor -> editor.selectAndReveal(name.offset(), name.length()));
        });
    }

    private Optional<DraftAnalysis> upToDate() {
        return follower.analysis().filter(analysis -> analysis.compilation().specification().isPresent()
                && follower.shows(analysis.text()));
    }

    private void remember() {
        if (!follower.file().equals(file)) {
            file = follower.file();
            specification = Optional.empty();
        }
        specification = follower.editor().isEmpty() ? snapshot().flatMap(saved -> saved.source().specification())
                : follower.analysis().flatMap(analysis -> analysis.compilation().specification())
                        .or(() -> specification);
    }
}
