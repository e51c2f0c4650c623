package net.iic.dsl.ui.internal.views.diagram;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.iic.diagram.Node;
import net.iic.dsl.internal.session.Inference;
import net.iic.dsl.internal.session.Snapshot;
import net.iic.dsl.ui.internal.verification.ForeignNet;
import net.iic.dsl.ui.internal.verification.SourceFile;
import net.iic.dsl.ui.internal.views.BackgroundTask;
import net.iic.dsl.ui.internal.views.Exports;
import net.iic.dsl.ui.internal.views.FollowedNet;
import net.iic.dsl.ui.internal.views.NetDisplay;
import net.iic.dsl.ui.internal.views.Nodes;
import net.iic.dsl.ui.internal.views.SelectedState;
import net.iic.dsl.ui.internal.views.StateSelection;
import net.iic.dsl.ui.internal.views.Widgets;
import net.iic.engine.Overview;
import net.iic.engine.format.Drawing;
import net.iic.engine.model.Net;
import net.iic.engine.model.Specification;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;

/**
 * Draws an editor's net, with the tokens of the trace explorer or of the token game, and says below it which state
 * that is. It fills the Net Diagram view, and most of the viewer. For the UI thread.
 */
public final class DiagramPane {
    private static final int LONGEST_CAPTION = 140;

    private final IWorkbenchPart part;
    private final IWorkbenchPage page;
    private final FollowedNet followed;
    private final Label note;
    private final DiagramCanvas canvas;
    private final BackgroundTask layout;
    private final IAction partOnly = Widgets.action("Show Only the Neighbourhood", "", this::refresh);
    private final List<IAction> tools;
    private final List<IAction> others;
    private Optional<SourceFile> file = Optional.empty();
    private Optional<Net> net = Optional.empty();
    private Optional<Overview> inferred = Optional.empty();
    private List<Node> selected = List.of();

    /**
     * Works until {@code parent} is disposed.
     *
     * @param parent gets a layout, and nothing else may go into it
     * @param part the view or editor that the pane is in
     * @param editor gives the editor whose net is drawn, or null
     */
    public DiagramPane(Composite parent, IWorkbenchPart part, Supplier<IEditorPart> editor) {
        this.part = part;
        page = part.getSite().getPage();
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(parent);
        canvas = new DiagramCanvas(parent, this::click);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas.control());
        note = Widgets.paragraph(parent);
        ((GridData) note.getLayoutData()).horizontalIndent = 6;
        layout = new BackgroundTask(parent, "Laying out the diagram", this::showNothing);
        followed = new FollowedNet(page, editor, this::netChanged);
        partOnly.setChecked(false);
        tools = List.of(Widgets.action("Zoom In", "views/zoom-in", () -> canvas.zoom(DiagramCanvas.ZOOM_STEP)),
                Widgets.action("Zoom Out", "views/zoom-out", () -> canvas.zoom(1 / DiagramCanvas.ZOOM_STEP)),
                Widgets.action("Fit", "views/fit", canvas::fit));
        others = List.of(partOnly, Widgets.action("Export as SVG…", "", () -> export("svg", this::exportSvg)),
                Widgets.action("Export as PNG…", "", () -> export("png", this::exportPng)));
        MenuManager menu = new MenuManager();
        Stream.concat(tools.stream(), others.stream()).forEach(menu::add);
        canvas.control().setMenu(menu.createContextMenu(canvas.control()));
        canvas.control().addListener(SWT.Dispose, event -> menu.dispose());
        listenUntilDisposed(parent);
        showNothing(followed.absence());
    }

    /** Returns the actions for a tool bar. */
    public List<IAction> tools() {
        return tools;
    }

    /** Returns the actions for a menu. */
    List<IAction> others() {
        return others;
    }

    public void setFocus() {
        canvas.control().setFocus();
    }

    /** Returns what is on the canvas. */
    public Optional<Picture> picture() {
        return canvas.picture();
    }

    public Viewport viewport() {
        return canvas.viewport();
    }

    /** Gives nodes a halo, and scrolls to one of them. */
    public void select(List<Node> nodes) {
        selected = nodes;
        refresh();
    }

    /** Writes what is on the canvas, at any zoom the whole of it, in the background. */
    public void exportSvg(Path target) {
        picture().ifPresent(picture -> PictureFiles.writeSvg(picture, target));
    }

    /** Like {@link #exportSvg}. */
    public void exportPng(Path target) {
        picture().ifPresent(picture -> PictureFiles.writePng(picture, target));
    }

    private void listenUntilDisposed(Composite parent) {
        Runnable onState = this::stateChanged;
        ISelectionListener onSelection = (source, selection) ->
                followed.nodesAtCaret().filter(nodes -> !nodes.equals(selected)).ifPresent(this::select);
        IPartListener2 onPart = new IPartListener2() {
            @Override
            public void partVisible(IWorkbenchPartReference reference) {
                if (reference.getPart(false) == part) {
                    refresh();
                }
            }
        };
        StateSelection.of(page).addListener(onState);
        page.addPostSelectionListener(onSelection);
        page.addPartListener(onPart);
        parent.addDisposeListener(event -> {
            followed.dispose();
            StateSelection.of(page).removeListener(onState);
            page.removePostSelectionListener(onSelection);
            page.removePartListener(onPart);
        });
    }

    private void export(String extension, Consumer<Path> write) {
        if (picture().isPresent()) {
            Exports.choose(note.getShell(), followed.file(), extension).ifPresent(write);
        }
    }

    private void netChanged() {
        Optional<Net> next = followed.specification().map(Specification::net);
        Optional<Overview> facts = followed.snapshot().flatMap(Snapshot::inference).flatMap(Inference::overview);
        boolean otherDead = !facts.map(Overview::deadTransitions).equals(inferred.map(Overview::deadTransitions))
                || facts.map(Overview::questions).orElse(null) != inferred.map(Overview::questions).orElse(null);
        inferred = facts;
        if (!followed.file().equals(file)) {
            file = followed.file();
            canvas.show(Optional.empty());
        }
        if (next.isEmpty() || next.get() != net.orElse(null)) {
            net = next;
            selected = followed.nodesAtCaret().orElse(List.of());
            refresh();
        } else if (otherDead) {
            refresh();
        } else {
            picture().ifPresent(this::describe);
        }
    }

    /** A step takes over from the selection, but not while the user is working in the editor. */
    private void stateChanged() {
        if (StateSelection.of(page).state().isPresent() && page.getActivePart() != page.getActiveEditor()) {
            selected = List.of();
        }
        refresh();
    }

    private void click(Optional<Node> node) {
        Picture picture = picture().orElse(null);
        // While an edited net is being laid out, the nodes on the canvas are not its nodes.
        if (picture == null || picture.net() != net.orElse(null)) {
            return;
        }
        select(node.stream().toList());
        node.ifPresent(clicked -> {
            followed.reveal(picture.net(), Nodes.element(clicked));
            picture.state().ifPresent(state -> state.onClick().accept(clicked));
        });
    }

    private void refresh() {
        if (net.isEmpty()) {
            // The viewer has the reason above its diagram.
            showNothing(part instanceof NetDisplay && followed.snapshot().isPresent() ? "" : followed.absence());
        } else if (page.isPartVisible(part)) {
            Drawing drawing = followed.snapshot().flatMap(saved -> saved.source().foreign())
                    .filter(read -> read.specification().net() == net.get()).map(ForeignNet::drawing)
                    .orElse(Drawing.NONE);
            // Beside the viewer, which has the whole net, the view gives a close-up.
            boolean isCloseUp = page.getActiveEditor() instanceof NetDisplay && !(part instanceof NetDisplay);
            DiagramRequest request = new DiagramRequest(net.get(), drawing, StateSelection.of(page).state(), selected,
                    inferred, partOnly.isChecked() || isCloseUp, canvas.aspect());
            Optional<Picture> previous = picture();
            if (previous.isEmpty()) {
                Widgets.say(note, "Laying out…");
            }
            layout.run(cancellation -> request.layOut(previous, cancellation), picture -> {
                describe(picture);
                canvas.show(Optional.of(picture));
            });
        }
    }

    private void describe(Picture picture) {
        String caption = picture.state().map(SelectedState::caption).orElse("Initial state");
        String source = followed.hasErrors() ? "The text has errors; this is its last good version"
                : Widgets.clip(caption, LONGEST_CAPTION);
        Widgets.say(note, (source + ". " + picture.diagram().omission()).strip());
    }

    private void showNothing(String reason) {
        layout.cancel();
        canvas.show(Optional.empty());
        Widgets.say(note, reason);
    }
}
