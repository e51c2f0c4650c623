package net.iic.dsl.ui.internal.viewer;

import java.util.List;
import net.iic.diagram.Node;
import net.iic.dsl.internal.session.Snapshot;
import net.iic.dsl.ui.internal.Plugin;
import net.iic.dsl.ui.internal.Theme;
import net.iic.dsl.ui.internal.UiUpdate;
import net.iic.dsl.ui.internal.editor.EditorFollower;
import net.iic.dsl.ui.internal.verification.SourceFile;
import net.iic.dsl.ui.internal.verification.Verifications;
import net.iic.dsl.ui.internal.views.NetDisplay;
import net.iic.dsl.ui.internal.views.Widgets;
import net.iic.dsl.ui.internal.views.diagram.DiagramPane;
import net.iic.dsl.ui.internal.views.diagram.DiagramView;
import net.iic.dsl.ui.internal.views.game.TokenGameView;
import net.iic.dsl.ui.internal.views.verification.VerificationView;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;

/**
 * Shows another tool's file as a diagram, and has it analysed for as long as it is open. The Verification view and the
 * token game follow it as they follow a text. It never changes the file.
 */
public final class NetViewer extends EditorPart implements NetDisplay {
    public static final String ID = Plugin.ID + ".viewer";

    private SourceFile file;
    private DiagramPane pane;
    private long lastModified;

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        file = SourceFile.of(input).filter(found -> found.path().isPresent() && !SourceFile.isPn(found.name()))
                .orElseThrow(() -> new PartInitException("The Petri Net Viewer shows other tools' files on a local "
                        + "disk, and " + input.getName() + " is none."));
        setSite(site);
        setInput(input);
        setPartName(input.getName());
    }

    @Override
    public void createPartControl(Composite parent) {
        IWorkbenchPage page = getSite().getPage();
        Widgets.bindKeys(this);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        ViewerBar bar = new ViewerBar(parent, page, file);
        Composite area = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
        pane = new DiagramPane(area, this, () -> this);
        bar.addTools(pane.tools());
        Theme.keepReadable(parent);

        lastModified = modificationTime();
        Verifications.get().viewerOpened(file);
        EditorFollower follower = new EditorFollower(page, () -> this,
                () -> bar.show(Verifications.get().snapshot(file).map(Snapshot::source)));
        UiUpdate arrival = new UiUpdate(parent.getDisplay(), this::showVerdicts);
        UiUpdate departure = new UiUpdate(parent.getDisplay(), () -> page.closeEditor(this, false));
        IResourceChangeListener onResource = event -> {
            if (file instanceof SourceFile.InWorkspace member && !member.resource().exists()) {
                departure.request();
            }
        };
        ResourcesPlugin.getWorkspace().addResourceChangeListener(onResource, IResourceChangeEvent.POST_CHANGE);
        parent.addDisposeListener(event -> {
            ResourcesPlugin.getWorkspace().removeResourceChangeListener(onResource);
            arrival.dispose();
            departure.dispose();
            follower.dispose();
            Verifications.get().viewerClosed(file);
        });
        arrival.request();
    }

    /** The file's own tool may have saved it meanwhile, and no event need tell of that. */
    @Override
    public void setFocus() {
        pane.setFocus();
        if (modificationTime() != lastModified) {
            lastModified = modificationTime();
            Verifications.get().refresh(file);
        }
    }

    @Override
    public void select(Node node) {
        pane.select(List.of(node));
        if (openView(DiagramView.ID) instanceof DiagramView closeUp) {
            closeUp.pane().select(List.of(node));
        }
    }

    public DiagramPane pane() {
        return pane;
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return type == SourceFile.class ? type.cast(file) : super.getAdapter(type);
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        // The viewer is never dirty.
    }

    @Override
    public void doSaveAs() {
        // It is not allowed.
    }

    private long modificationTime() {
        return file.path().map(path -> path.toFile().lastModified()).orElse(0L);
    }

    /** In any perspective the verdicts come into sight, unless the user is playing the token game. */
    private void showVerdicts() {
        IWorkbenchPage page = getSite().getPage();
        IViewPart game = openView(TokenGameView.ID);
        try {
            if (game == null || !page.isPartVisible(game)) {
                page.showView(VerificationView.ID, null, IWorkbenchPage.VIEW_VISIBLE);
            }
        } catch (PartInitException failure) {
            Plugin.log("Cannot show the Verification view", failure);
        }
    }

    /** Returns a view if it has been made, and otherwise null. */
    private IViewPart openView(String id) {
        IViewReference view = getSite().getPage().findViewReference(id);
        return view == null ? null : view.getView(false);
    }
}
