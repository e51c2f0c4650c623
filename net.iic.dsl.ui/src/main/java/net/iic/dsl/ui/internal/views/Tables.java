package net.iic.dsl.ui.internal.views;

import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.function.ObjIntConsumer;
import net.iic.dsl.ui.internal.Theme;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** Makes and fills the views' virtual tables. For the UI thread. */
public final class Tables {
    private static final int NARROWEST_COLUMN = 40;
    private static final int CELL_PADDING = 6;
    private static final int ICON = 22;

    private Tables() {
    }

    /**
     * Makes a virtual table whose columns share its width. It sits in a composite of its own.
     *
     * @param weights each column's share
     */
    public static Table create(Composite parent, List<String> headings, int... weights) {
        Composite frame = new Composite(parent, SWT.NONE);
        TableColumnLayout layout = new TableColumnLayout();
        frame.setLayout(layout);
        Table table = new Table(frame, SWT.VIRTUAL | SWT.SINGLE | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        for (int index = 0; index < headings.size(); index++) {
            TableColumn column = new TableColumn(table, SWT.LEFT);
            column.setText(headings.get(index));
            // GTK fixes the height of all rows by the first, and measures no column that has no width yet.
            column.setWidth(NARROWEST_COLUMN);
            layout.setColumnData(column, new ColumnWeightData(weights[index], NARROWEST_COLUMN));
        }
        return table;
    }

    /** Keeps a column of a {@linkplain #create table} wide enough for an icon and a text, whatever its share. */
    public static void keepRoomFor(TableColumn column, int weight, String text) {
        GC gc = new GC(column.getParent());
        try {
            ((TableColumnLayout) column.getParent().getParent().getLayout()).setColumnData(column,
                    new ColumnWeightData(weight, ICON + gc.stringExtent(text).x + CELL_PADDING));
        } finally {
            gc.dispose();
        }
    }

    /** Fills the rows of a virtual table on demand, and gives the cells that are cut off a tool tip. */
    public static void onFill(Table table, IntSupplier size, ObjIntConsumer<TableItem> filler) {
        table.addListener(SWT.SetData, event -> {
            // While rows are removed, GTK also asks for some that are gone.
            if (event.index >= 0 && event.index < size.getAsInt()) {
                filler.accept((TableItem) event.item, event.index);
            }
        });
        // A theme wipes the rows' colours, and marks even unfilled rows as filled.
        Theme.onChange(table, table::clearAll);
        table.addListener(SWT.MouseMove, event -> {
            String tip = cutOffText(table, new Point(event.x, event.y));
            if (!Objects.equals(tip, table.getToolTipText())) {
                table.setToolTipText(tip);
            }
        });
    }

    /** Returns the text of the cell at a point, for a tool tip, or null if the cell shows all of it. */
    private static String cutOffText(Table table, Point point) {
        TableItem item = table.getItem(point);
        for (int column = 0; item != null && column < table.getColumnCount(); column++) {
            if (item.getBounds(column).contains(point)) {
                Rectangle room = item.getTextBounds(column);
                int right = Math.min(item.getBounds(column).x + item.getBounds(column).width, table.getSize().x);
                GC gc = new GC(table);
                try {
                    gc.setFont(item.getFont(column));
                    String text = item.getText(column);
                    return room.x + gc.stringExtent(text).x + CELL_PADDING > right ? text.replace("&", "&&") : null;
                } finally {
                    gc.dispose();
                }
            }
        }
        return null;
    }

    /** Reports the index of each row that is clicked, or selected while Enter or Space is pressed. */
    public static void onUse(Table table, IntConsumer action) {
        table.addListener(SWT.MouseUp, event -> {
            TableItem item = table.getItem(new Point(event.x, event.y));
            if (event.button == 1 && item != null) {
                action.accept(table.indexOf(item));
            }
        });
        table.addListener(SWT.KeyDown, event -> {
            if ((event.character == SWT.CR || event.character == ' ') && table.getSelectionIndex() >= 0) {
                event.doit = false;
                action.accept(table.getSelectionIndex());
            }
        });
    }

    /**
     * Makes a virtual table ask for all its rows again. This is the only safe way to shrink one. While SWT removes
     * several rows at once, GTK asks about some of them, and SWT then makes items for those that it never disposes.
     * The next change of theme restyles these items, whose native rows are freed, and that crashes the JVM.
     */
    public static void refill(Table table, int rows) {
        if (table.getSelectionIndex() >= rows) {
            // GTK would move its cursor up by one row, and fill that row, for each that is removed.
            table.setSelection(0);
            table.deselectAll();
        }
        for (int last = table.getItemCount() - 1; last >= rows; last--) {
            table.remove(last);
        }
        table.setItemCount(rows);
        table.clearAll();
    }
}
