package net.iic.dsl.ui.internal.views.diagram;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import net.iic.diagram.internal.graph.Node;
import net.iic.dsl.ui.internal.Plugin;
import net.iic.dsl.ui.internal.Theme;
import net.iic.dsl.ui.internal.verification.NetFile;
import net.iic.dsl.ui.internal.views.Background;
import net.iic.dsl.ui.internal.views.Exports;
import net.iic.dsl.ui.internal.views.FollowedNet;
import net.iic.dsl.ui.internal.views.Moment;
import net.iic.dsl.ui.internal.views.Stage;
import net.iic.dsl.ui.internal.views.Widgets;
import net.iic.engine.model.Model;
import net.iic.engine.model.Net;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;

/** Draws the active editor's net, with the tokens of the trace explorer or of the token game. */
public final class DiagramView extends ViewPart {
    public static final String ID = Plugin.ID + ".diagram";

    private static final int LONGEST_CAPTION = 140;

    private final IAction partOnly = Widgets.action("Show Only the Neighbourhood", "", this::refresh);
    private final Runnable onMoment = this::momentChanged;
    private final ISelectionListener onSelection = (part, selection) -> followCaret();
    private final IPartListener2 onPart = new IPartListener2() {
        @Override
        public void partVisible(IWorkbenchPartReference part) {
            if (part.getPart(false) == DiagramView.this) {
                refresh();
            }
        }
    };
    private IWorkbenchPage page;
    private FollowedNet followed;
    private Label note;
    private DiagramCanvas canvas;
    private Background layout;
    private Optional<NetFile> file = Optional.empty();
    private Optional<Net> net = Optional.empty();
    private List<Node> selected = List.of();

    @Override
    public void createPartControl(Composite parent) {
        Widgets.bindKeys(this);
        page = getSite().getPage();
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(parent);
        canvas = new DiagramCanvas(parent, this::click);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas.control());
        note = Widgets.paragraph(parent);
        ((GridData) note.getLayoutData()).horizontalIndent = 6;
        layout = new Background(parent, "Laying out the diagram", this::showNothing);
        followed = new FollowedNet(page, this::textChanged);
        addActions();
        Stage.of(page).addListener(onMoment);
        page.addPostSelectionListener(onSelection);
        page.addPartListener(onPart);
        showNothing(followed.absence());
        Theme.keepReadable(parent);
    }

    @Override
    public void setFocus() {
        canvas.control().setFocus();
    }

    @Override
    public void dispose() {
        if (followed != null) {
            followed.dispose();
            Stage.of(page).removeListener(onMoment);
            page.removePostSelectionListener(onSelection);
            page.removePartListener(onPart);
        }
        super.dispose();
    }

    /** Returns what is on the canvas. */
    public Optional<Picture> picture() {
        return canvas.picture();
    }

    public Viewport viewport() {
        return canvas.viewport();
    }

    /** Writes what is on the canvas, at any zoom the whole of it, in the background. */
    public void exportSvg(Path target) {
        picture().ifPresent(picture -> PictureFiles.writeSvg(picture, target));
    }

    /** Like {@link #exportSvg}. */
    public void exportPng(Path target) {
        picture().ifPresent(picture -> PictureFiles.writePng(picture, target));
    }

    private void addActions() {
        partOnly.setChecked(false);
        List<IAction> tools = List.of(
                Widgets.action("Zoom In", "views/zoom-in", () -> canvas.zoom(DiagramCanvas.ZOOM_STEP)),
                Widgets.action("Zoom Out", "views/zoom-out", () -> canvas.zoom(1 / DiagramCanvas.ZOOM_STEP)),
                Widgets.action("Fit", "views/fit", canvas::fit));
        List<IAction> others = List.of(partOnly,
                Widgets.action("Export as SVG…", "", () -> export("svg", this::exportSvg)),
                Widgets.action("Export as PNG…", "", () -> export("png", this::exportPng)));
        IActionBars bars = getViewSite().getActionBars();
        tools.forEach(bars.getToolBarManager()::add);
        others.forEach(bars.getMenuManager()::add);
        MenuManager menu = new MenuManager();
        Stream.concat(tools.stream(), others.stream()).forEach(menu::add);
        canvas.control().setMenu(menu.createContextMenu(canvas.control()));
        canvas.control().addListener(SWT.Dispose, event -> menu.dispose());
    }

    private void export(String extension, Consumer<Path> write) {
        if (picture().isPresent()) {
            Exports.choose(getSite().getShell(), followed.file(), extension).ifPresent(write);
        }
    }

    private void textChanged() {
        Optional<Net> next = followed.model().map(Model::net);
        if (!followed.file().equals(file)) {
            file = followed.file();
            canvas.show(Optional.empty());
        }
        if (next.isEmpty() || next.get() != net.orElse(null)) {
            net = next;
            selected = followed.nodesAtCaret().orElse(List.of());
            refresh();
        } else {
            picture().ifPresent(this::describe);
        }
    }

    /** A step takes over from the selection, but not while the user is working in the editor. */
    private void momentChanged() {
        if (Stage.of(page).moment().isPresent() && page.getActivePart() != page.getActiveEditor()) {
            selected = List.of();
        }
        refresh();
    }

    private void followCaret() {
        followed.nodesAtCaret().filter(nodes -> !nodes.equals(selected)).ifPresent(this::select);
    }

    private void click(Optional<Node> node) {
        Picture picture = picture().orElse(null);
        // While an edited net is being laid out, the nodes on the canvas are not its nodes.
        if (picture == null || picture.net() != net.orElse(null)) {
            return;
        }
        select(node.stream().toList());
        node.ifPresent(clicked -> {
            followed.reveal(picture.net(), clicked);
            picture.moment().ifPresent(moment -> moment.onClick().accept(clicked));
        });
    }

    private void select(List<Node> nodes) {
        selected = nodes;
        refresh();
    }

    private void refresh() {
        if (net.isEmpty()) {
            showNothing(followed.absence());
        } else if (page.isPartVisible(this)) {
            Wish wish = new Wish(net.get(), Stage.of(page).moment(), selected, partOnly.isChecked(), canvas.aspect());
            Optional<Picture> previous = picture();
            if (previous.isEmpty()) {
                Widgets.say(note, "Laying out…");
            }
            layout.run(cancellation -> wish.grant(previous, cancellation), picture -> {
                describe(picture);
                canvas.show(Optional.of(picture));
            });
        }
    }

    private void describe(Picture picture) {
        String caption = picture.moment().map(Moment::caption).orElse("Initial state");
        String source = followed.hasErrors() ? "The text has errors; this is its last good version"
                : Widgets.clip(caption, LONGEST_CAPTION);
        Widgets.say(note, (source + ". " + picture.omission()).strip());
    }

    private void showNothing(String reason) {
        layout.cancel();
        canvas.show(Optional.empty());
        Widgets.say(note, reason);
    }
}
