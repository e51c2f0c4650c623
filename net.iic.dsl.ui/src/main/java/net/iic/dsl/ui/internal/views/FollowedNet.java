package net.iic.dsl.ui.internal.views;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;

import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.IWorkbenchPage;

import net.iic.diagram.internal.graph.Node;
import net.iic.dsl.Compilation;
import net.iic.dsl.Element;
import net.iic.dsl.TextRange;
import net.iic.dsl.ui.internal.editor.Analysis;
import net.iic.dsl.ui.internal.editor.EditorFollower;
import net.iic.dsl.ui.internal.verification.NetFile;
import net.iic.dsl.ui.internal.verification.Snapshot;
import net.iic.engine.model.Model;
import net.iic.engine.model.Net;

/** The net in a page's active editor, and the links between its nodes and its text. For the UI thread. */
public final class FollowedNet {
    private final IWorkbenchPage page;
    private final EditorFollower follower;
    private Optional<NetFile> file = Optional.empty();
    private Optional<Model> model = Optional.empty();

    /** Calls {@code onChange} when there is another editor, text or verdict, and at times without. */
    public FollowedNet(IWorkbenchPage page, Runnable onChange) {
        this.page = page;
        follower = new EditorFollower(page, () -> {
            remember();
            onChange.run();
        });
    }

    public Optional<NetFile> file() {
        return file;
    }

    /** Returns what is known of the saved text. */
    public Optional<Snapshot> snapshot() {
        return follower.snapshot();
    }

    /** Returns the model of the editor's text, saved or not, as it last was without errors. */
    public Optional<Model> model() {
        return model;
    }

    /** Tells whether the editor's text has errors, so that {@link #model()} is out of date. */
    public boolean hasErrors() {
        return follower.analysis().filter(analysis -> analysis.compilation().model().isEmpty()).isPresent();
    }

    /** Says why there is no {@link #model()}. */
    public String absence() {
        return follower.editor().isEmpty() ? "Open a .pn file to see its net here."
                : hasErrors() ? "The file has errors." : "Reading…";
    }

    /**
     * Returns the nodes of {@link #model()} at the caret, if the user is working in the editor. A caret at the very
     * start is where the editor put it, and points at nothing.
     */
    public Optional<List<Node>> nodesAtCaret() {
        return follower.editor().filter(editor -> editor == page.getActivePart())
                .map(editor -> editor.getSelectionProvider().getSelection())
                .filter(selection -> selection instanceof ITextSelection text && text.getOffset() > 0)
                .flatMap(selection -> upToDate().map(analysis -> analysis.compilation().sourceMap()
                        .elementsAt(((ITextSelection) selection).getOffset()).stream()
                        .flatMap(element -> nodeOf(element).stream()).toList()));
    }

    /** Returns the node that an element is; a property is none. */
    public static Optional<Node> nodeOf(Element element) {
        return element.kind() == Element.Kind.PROPERTY ? Optional.empty()
                : Optional.of(new Node(Node.Kind.valueOf(element.kind().name()), element.index()));
    }

    /** Selects a node's declaration. It is found by name, because {@code net} may come from an older text. */
    public void reveal(Net net, Node node) {
        reveal(Element.Kind.valueOf(node.kind().name()), present -> switch (node.kind()) {
            case PLACE -> present.net().placeIndex(net.places().get(node.index()).name());
            case TRANSITION -> present.net().transitionIndex(net.transitions().get(node.index()).name());
            case CHANNEL -> present.net().channelIndex(net.channels().get(node.index()).name());
        });
    }

    /** Selects a property's declaration. */
    public void revealProperty(String name) {
        reveal(Element.Kind.PROPERTY, present -> IntStream.range(0, present.properties().size())
                .filter(index -> present.properties().get(index).name().equals(name)).findFirst());
    }

    public void dispose() {
        follower.dispose();
    }

    private void reveal(Element.Kind kind, Function<Model, OptionalInt> lookUp) {
        Optional<Compilation> current = upToDate().map(Analysis::compilation)
                .or(() -> snapshot().filter(saved -> follower.shows(saved.text())).map(Snapshot::compilation));
        current.flatMap(Compilation::model).map(lookUp).orElse(OptionalInt.empty()).ifPresent(index -> {
            TextRange name = current.get().sourceMap().name(new Element(kind, index));
            follower.editor().ifPresent(editor -> editor.selectAndReveal(name.offset(), name.length()));
        });
    }

    private Optional<Analysis> upToDate() {
        return follower.analysis()
                .filter(analysis -> analysis.compilation().model().isPresent() && follower.shows(analysis.text()));
    }

    private void remember() {
        if (!follower.file().equals(file) || follower.editor().isEmpty()) {
            file = follower.file();
            model = Optional.empty();
        }
        model = follower.analysis().flatMap(analysis -> analysis.compilation().model()).or(() -> model);
    }
}
