package net.iic.dsl.ui.internal.views.verification;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.iic.dsl.internal.session.Snapshot;
import net.iic.dsl.ui.internal.Plugin;
import net.iic.dsl.ui.internal.Theme;
import net.iic.dsl.ui.internal.editor.Editors;
import net.iic.dsl.ui.internal.verification.SavedFile;
import net.iic.dsl.ui.internal.verification.SourceFile;
import net.iic.dsl.ui.internal.verification.Verifications;
import net.iic.dsl.ui.internal.views.FollowedNet;
import net.iic.dsl.ui.internal.views.StateSelection;
import net.iic.dsl.ui.internal.views.Widgets;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.statushandlers.StatusManager;

/** Lists the properties and the overview of the active editor's net, and shows the selected one's evidence. */
public final class VerificationView extends ViewPart {
    public static final String ID = Plugin.ID + ".verification";

    private final Map<SourceFile, RowSelection> selections = new HashMap<>();
    private FollowedNet followed;
    private StateSelection.Provider states;
    private SashForm sash;
    private PropertyList properties;
    private EvidencePane evidence;

    /** Brings a file's editor and this view to the front, with a property selected. */
    public static void show(IWorkbenchPage page, SourceFile file, String property) {
        try {
            Editors.open(page, file, true);
            if (page.showView(ID) instanceof VerificationView view) {
                RowSelection wanted = view.selectionFor(file);
                Verifications.get().snapshot(file)
                        .ifPresent(now -> wanted.update(now.source().text(), Entry.allOf(now)));
                wanted.pick(new Entry.Key(Entry.Kind.PROPERTY, property));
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
        states = StateSelection.register(this);
        sash = new SashForm(parent, SWT.HORIZONTAL | SWT.SMOOTH);
        properties = new PropertyList(sash, this::pick);
        evidence = new EvidencePane(sash, getSite().getPage(), followed, states);
        sash.setWeights(30, 70);
        IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
        evidence.actions().forEach(tools::add);
        tools.add(new Separator());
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
            states.dispose();
        }
        super.dispose();
    }

    /** Writes the trace that is shown, if there is one, in the background. */
    public void exportTrace(TraceFormat format, Path file) {
        evidence.exportTrace(format, file);
    }

    private void pick(Entry entry) {
        followed.file().ifPresent(file -> selectionFor(file).pick(entry.key()));
        refresh();
        if (entry.isProperty()) {
            followed.revealProperty(entry.key().name());
        }
    }

    private void refresh() {
        selections.keySet().removeIf(followed::isClosed);
        Optional<Snapshot<SavedFile>> snapshot = followed.snapshot();
        List<Entry> entries = snapshot.map(Entry::allOf).orElse(List.of());
        sash.setMaximizedControl(entries.isEmpty() ? evidence.control() : null);
        if (entries.isEmpty()) {
            properties.clear();
            evidence.showNotice(snapshot.map(Snapshot::source).map(VerificationView::whyNoProperties)
                    .orElse(followed.file().isEmpty() ? "Open a Petri net to see its properties here." : "Reading…"));
            return;
        }
        SavedFile saved = snapshot.get().source();
        RowSelection wanted = selectionFor(saved.file());
        wanted.update(saved.text(), entries);
        evidence.show(snapshot.get(), properties.show(snapshot.get(), entries, wanted.picked()));
    }

    private RowSelection selectionFor(SourceFile file) {
        return selections.computeIfAbsent(file, key -> new RowSelection());
    }

    private static String whyNoProperties(SavedFile saved) {
        String name = saved.file().name();
        return saved.failure().orElse(saved.specification().isEmpty()
                ? name + " has errors. Mend them and save to verify it."
                : name + " has no properties. Add one, such as “property flows: never deadlock”.");
    }
}
