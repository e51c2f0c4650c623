package net.iic.dsl.ui.internal.views.verification;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import net.iic.dsl.ui.internal.Plugin;
import net.iic.dsl.ui.internal.Theme;
import net.iic.dsl.ui.internal.editor.Editors;
import net.iic.dsl.ui.internal.verification.NetFile;
import net.iic.dsl.ui.internal.verification.Snapshot;
import net.iic.dsl.ui.internal.views.FollowedNet;
import net.iic.dsl.ui.internal.views.Stage;
import net.iic.dsl.ui.internal.views.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.statushandlers.StatusManager;

/** Lists the properties of the active editor's file, and shows the evidence for the selected one. */
public final class VerificationView extends ViewPart {
    public static final String ID = Plugin.ID + ".verification";

    /** The property that the user picked in each file. Until then the view shows the one that needs attention. */
    private final Map<NetFile, String> picked = new HashMap<>();
    private FollowedNet followed;
    private Stage.Role role;
    private SashForm sash;
    private PropertyList properties;
    private EvidencePane evidence;

    /** Brings a file's editor and this view to the front, with a property selected. */
    public static void show(IWorkbenchPage page, NetFile file, String property) {
        try {
            Editors.open(page, file, true);
            if (page.showView(ID) instanceof VerificationView view) {
                view.picked.put(file, property);
                view.refresh();
            }
        } catch (PartInitException failure) {
            StatusManager.getManager().handle(failure.getStatus(), StatusManager.SHOW);
        }
    }

    @Override
    public void createPartControl(Composite parent) {
        Widgets.bindKeys(this);
        followed = new FollowedNet(getSite().getPage(), this::refresh);
        role = Stage.enter(this);
        sash = new SashForm(parent, SWT.HORIZONTAL | SWT.SMOOTH);
        properties = new PropertyList(sash, this::pick);
        evidence = new EvidencePane(sash, getSite().getPage(), followed, role);
        sash.setWeights(30, 70);
        getViewSite().getActionBars().setGlobalActionHandler(ActionFactory.COPY.getId(),
                Widgets.action("Copy", "", evidence::copy));
        refresh();
        Theme.keepReadable(parent);
    }

    @Override
    public void setFocus() {
        if (!evidence.focus()) {
            sash.setFocus();
        }
    }

    @Override
    public void dispose() {
        if (followed != null) {
            followed.dispose();
            role.leave();
        }
        super.dispose();
    }

    /** Writes the trace that is shown, if there is one, in the background. */
    public void exportTrace(TraceFormat format, Path file) {
        evidence.exportTrace(format, file);
    }

    private void pick(String property) {
        followed.file().ifPresent(file -> picked.put(file, property));
        refresh();
        followed.revealProperty(property);
    }

    private void refresh() {
        Optional<Snapshot> snapshot = followed.snapshot().filter(found -> !found.properties().isEmpty());
        sash.setMaximizedControl(snapshot.isPresent() ? null : evidence.control());
        if (snapshot.isPresent()) {
            int selected = properties.show(snapshot.get(), picked.get(snapshot.get().file()));
            evidence.show(snapshot.get(), selected);
        } else {
            properties.clear();
            evidence.showNotice(followed.snapshot().map(VerificationView::whyNoProperties)
                    .orElse(followed.file().isEmpty() ? "Open a .pn file to see its properties here." : "Reading…"));
        }
    }

    private static String whyNoProperties(Snapshot snapshot) {
        return snapshot.model().isEmpty() ? snapshot.file().name() + " has errors. Mend them and save to verify it."
                : snapshot.file().name() + " has no properties. Add one, such as “property safe: never a >= 2”.";
    }
}
