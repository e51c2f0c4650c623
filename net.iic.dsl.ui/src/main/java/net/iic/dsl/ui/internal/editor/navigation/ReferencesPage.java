package net.iic.dsl.ui.internal.editor.navigation;

import org.eclipse.jface.viewers.IStructuredContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.jface.viewers.ViewerComparator;
import org.eclipse.search.ui.text.AbstractTextSearchViewPage;
import org.eclipse.search.ui.text.Match;

import net.iic.dsl.TextRange;
import net.iic.dsl.ui.internal.editor.Editors;

/** Shows {@link References} in the Search view, a row for each line. */
public final class ReferencesPage extends AbstractTextSearchViewPage {
    /** Called by the Search view. */
    public ReferencesPage() {
        super(FLAG_LAYOUT_FLAT);
    }

    @Override
    protected void configureTableViewer(TableViewer viewer) {
        viewer.setContentProvider((IStructuredContentProvider) result -> ((References) result).getElements());
        viewer.setLabelProvider(LabelProvider.createTextProvider(
                row -> ((References.Line) row).number() + ": " + ((References.Line) row).text()));
        viewer.setComparator(new ViewerComparator() {
            @Override
            public int compare(Viewer table, Object first, Object second) {
                return Integer.compare(((References.Line) first).number(), ((References.Line) second).number());
            }
        });
    }

    @Override
    protected void configureTreeViewer(TreeViewer viewer) {
        throw new IllegalStateException("the page is a table only");
    }

    @Override
    protected void elementsChanged(Object[] rows) {
        getViewer().refresh();
    }

    @Override
    protected void clear() {
        getViewer().refresh();
    }

    @Override
    protected void showMatch(Match match, int offset, int length, boolean activate) {
        Editors.reveal(getSite().getPage(), ((References) getInput()).file(), new TextRange(offset, length), activate);
    }
}
