package net.iic.dsl.ui.internal.views.verification;

import java.util.List;
import net.iic.dsl.Element;
import net.iic.dsl.internal.report.Wording;
import net.iic.dsl.ui.internal.Icons;
import net.iic.dsl.ui.internal.views.Widgets;
import net.iic.dsl.ui.internal.views.trace.Explorer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** The controls that choose a trace's rows and columns. */
final class TraceBar {
    /** Native tables slow down with every column, so a wide net is shown a page at a time. */
    private static final int PAGE = 25;

    private final Composite control;
    private final Text filter;
    private final ToolItem hideUnchanged;
    private final ToolItem foldLoops;
    private final ToolBar pager;
    private final ToolItem earlier;
    private final ToolItem range;
    private final ToolItem later;
    private List<Element> columns = List.of();
    private int first;

    TraceBar(Composite parent, Runnable onColumns, Runnable onPage, Runnable onFolding) {
        control = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(control);
        GridLayoutFactory.fillDefaults().numColumns(3).applyTo(control);
        filter = new Text(control, SWT.SEARCH | SWT.ICON_CANCEL);
        filter.setMessage("Filter places");
        filter.setToolTipText("Parts of names, separated by commas");
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).hint(90, SWT.DEFAULT)
                .applyTo(filter);
        filter.addListener(SWT.Modify, event -> onColumns.run());
        // Not check boxes: in a view under Eclipse's light theme, GTK paints their tick white on white.
        ToolBar switches = new ToolBar(control, SWT.FLAT | SWT.RIGHT);
        hideUnchanged = toggle(switches, "Hide unchanged", "Hide the places that no step changes", onColumns);
        foldLoops = toggle(switches, "Fold loops", "Show each loop as one row", onFolding);
        pager = new ToolBar(control, SWT.FLAT | SWT.RIGHT);
        GridDataFactory.swtDefaults().applyTo(pager);
        earlier = pageTurner("Earlier Columns", "views/left", -PAGE, onPage);
        range = new ToolItem(pager, SWT.PUSH);
        range.setToolTipText("The columns shown; click for the first ones");
        range.addListener(SWT.Selection, event -> {
            turnTo(0);
            onPage.run();
        });
        later = pageTurner("Later Columns", "views/right", PAGE, onPage);
    }

    Composite control() {
        return control;
    }

    boolean foldsLoops() {
        return foldLoops.getSelection();
    }

    /** Copies the selected part of the filter, if the user is typing there. */
    boolean copyFilter() {
        boolean selected = filter.isFocusControl() && filter.getSelectionCount() > 0;
        if (selected) {
            filter.copy();
        }
        return selected;
    }

    /** Works out the columns of a trace from the controls, and turns to their first page. */
    void chooseColumns(Explorer explorer) {
        columns = explorer.columns(hideUnchanged.getSelection(), filter.getText());
        turnTo(0);
        foldLoops.setEnabled(explorer.replay().steps().hasLoops());
    }

    /** Returns the chosen columns of all pages. */
    List<Element> columns() {
        return columns;
    }

    List<Element> page() {
        return columns.subList(first, Math.min(columns.size(), first + PAGE));
    }

    private void turnTo(int column) {
        first = column;
        earlier.setEnabled(first > 0);
        later.setEnabled(first + PAGE < columns.size());
        range.setText(Wording.number(first + 1) + "–" + Wording.number(first + page().size()) + " of "
                + Wording.number(columns.size()));
        Widgets.setShown(pager, columns.size() > PAGE);
    }

    private ToolItem pageTurner(String tip, String icon, int distance, Runnable onPage) {
        ToolItem item = new ToolItem(pager, SWT.PUSH);
        item.setImage(Icons.image(icon));
        item.setToolTipText(tip);
        item.addListener(SWT.Selection, event -> {
            turnTo(first + distance);
            onPage.run();
        });
        return item;
    }

    private static ToolItem toggle(ToolBar bar, String text, String tip, Runnable onChange) {
        ToolItem item = new ToolItem(bar, SWT.CHECK);
        item.setText(text);
        item.setToolTipText(tip);
        item.setSelection(true);
        item.setImage(Icons.image("views/on"));
        item.addListener(SWT.Selection, event -> {
            item.setImage(Icons.image(item.getSelection() ? "views/on" : "views/off"));
            onChange.run();
        });
        return item;
    }
}
