package net.iic.dsl.ui.internal.editor.navigation;

import java.util.Optional;
import net.iic.dsl.internal.editor.OutlineEntry;
import net.iic.dsl.ui.internal.Theme;
import net.iic.dsl.ui.internal.editor.CategoryIcons;
import net.iic.dsl.ui.internal.editor.Draft;
import net.iic.dsl.ui.internal.editor.DraftAnalysis;
import net.iic.dsl.ui.internal.editor.Editors;
import net.iic.dsl.ui.internal.editor.ViewerFeature;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider.IStyledLabelProvider;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;

/** Lists the declarations of a net. The selection follows the caret, and the caret the selection. */
final class OutlinePage extends ContentOutlinePage {
    private final ITextEditor editor;
    private final OutlineTree tree = new OutlineTree();
    private final ViewerFeature link = new ViewerFeature() {
        @Override
        protected void connect(SourceViewer viewer, Draft draft) {
            follow(draft, () -> draft.lastAnalysis().ifPresent(OutlinePage.this::show));
            ISelectionChangedListener onCaret = event -> draft.currentAnalysis()
                    .ifPresent(analysis -> selectAt(viewer.getSelectedRange().x));
            viewer.addPostSelectionChangedListener(onCaret);
            onDisconnect(() -> viewer.removePostSelectionChangedListener(onCaret));
        }
    };
    private DraftAnalysis shown;

    OutlinePage(ITextEditor editor) {
        this.editor = editor;
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        TreeViewer viewer = getTreeViewer();
        viewer.setUseHashlookup(true);
        viewer.setContentProvider(tree);
        viewer.setLabelProvider(new DelegatingStyledCellLabelProvider(new Labels()));
        viewer.setInput(tree);
        Theme.keepReadable(viewer.getTree());
        // Unlike the viewer's listeners, the widget's hear only of what the user selects.
        viewer.getTree().addListener(SWT.Selection, event -> Optional.ofNullable(event.item)
                .map(item -> item.getData()).flatMap(tree::entryOf).ifPresent(this::reveal));
        Editors.viewer(editor).ifPresent(link::install);
    }

    @Override
    public void dispose() {
        link.uninstall();
        super.dispose();
    }

    private void show(DraftAnalysis analysis) {
        if (analysis != shown && !getTreeViewer().getTree().isDisposed()) {
            shown = analysis;
            tree.setEntries(analysis.outline());
            getTreeViewer().refresh();
        }
    }

    private void selectAt(int caret) {
        if (!getTreeViewer().getTree().isDisposed() && !getTreeViewer().getTree().isFocusControl()) {
            tree.nodeAt(caret).ifPresent(node -> getTreeViewer().setSelection(new StructuredSelection(node), true));
        }
    }

    private void reveal(OutlineEntry entry) {
        if (Editors.draft(editor).flatMap(Draft::currentAnalysis).orElse(null) == shown) {
            editor.selectAndReveal(entry.nameRange().offset(), entry.nameRange().length());
        }
    }

    private final class Labels extends LabelProvider implements IStyledLabelProvider {
        @Override
        public StyledString getStyledText(Object node) {
            StyledString label = new StyledString();
            tree.entryOf(node).ifPresent(entry -> label.append(entry.name()).append(
                    tree.endOfPart(node).map(last -> " … " + last.name()).orElse("  " + entry.detail()),
                    StyledString.QUALIFIER_STYLER));
            return label;
        }

        @Override
        public Image getImage(Object node) {
            return tree.entryOf(node).map(entry -> CategoryIcons.icon(entry.category())).orElse(null);
        }
    }
}
