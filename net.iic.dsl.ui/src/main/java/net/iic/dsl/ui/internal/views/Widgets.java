package net.iic.dsl.ui.internal.views;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.function.ObjIntConsumer;
import net.iic.diagram.Lettering;
import net.iic.dsl.ui.internal.Icons;
import net.iic.dsl.ui.internal.Plugin;
import net.iic.dsl.ui.internal.Theme;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.contexts.IContextService;

/** The small pieces that the views are built from. For the UI thread. */
public final class Widgets {
    private static final int LONGEST_LABEL = 600;
    private static final int NARROWEST_COLUMN = 40;

    private Widgets() {
    }

    /** Lets the keys that verify and cancel work while a part is active. */
    public static void bindKeys(IWorkbenchPart part) {
        part.getSite().getService(IContextService.class).activateContext(Plugin.ID + ".viewScope");
    }

    /** Makes an action with one of our icons, or with none if {@code icon} is empty. */
    public static IAction action(String text, String icon, Runnable work) {
        ImageDescriptor image = icon.isEmpty() ? null : Icons.descriptor(icon);
        return new Action(text, image) {
            @Override
            public void run() {
                work.run();
            }
        };
    }

    /** Makes a label that wraps to the width of a grid. */
    public static Label paragraph(Composite grid) {
        Label label = new Label(grid, SWT.WRAP);
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).hint(1, SWT.DEFAULT)
                .applyTo(label);
        return label;
    }

    /** Gives a {@link #paragraph} a text with users' names in it. Without text it takes no room. */
    public static void say(Label label, String text) {
        String shown = clip(text, LONGEST_LABEL).replace("&", "&&");
        if (!shown.equals(label.getText()) || label.getVisible() == text.isEmpty()) {
            label.setText(shown);
            setShown(label, !text.isEmpty());
        }
    }

    /** Shows a control of a grid, or hides it and gives its room to the others. */
    public static void setShown(Control control, boolean shown) {
        control.setVisible(shown);
        ((GridData) control.getLayoutData()).exclude = !shown;
        control.requestLayout();
    }

    /** Makes a user's name fit for a heading, label or menu item, where a lone ampersand would be a mnemonic. */
    public static String name(String name) {
        return Lettering.shorten(name).replace("&", "&&");
    }

    /** Makes text fit for a cell or a label: one line, of limited length. */
    public static String clip(String text, int longest) {
        return Lettering.printable(text.length() <= longest ? text : text.substring(0, longest) + "…");
    }

    /**
     * Makes a virtual table whose columns share its width. It sits in a composite of its own.
     *
     * @param weights each column's share
     */
    public static Table table(Composite parent, List<String> headings, int... weights) {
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

    /** Fills the rows of a virtual table on demand. While rows are removed, GTK also asks for some that are gone. */
    public static void onFill(Table table, IntSupplier size, ObjIntConsumer<TableItem> filler) {
        table.addListener(SWT.SetData, event -> {
            if (event.index >= 0 && event.index < size.getAsInt()) {
                filler.accept((TableItem) event.item, event.index);
            }
        });
        // A theme wipes the rows' colours, and marks even unfilled rows as filled.
        Theme.onChange(table, table::clearAll);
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

    /** Puts text on the clipboard, unless it is empty. */
    public static void copy(String text) {
        if (text.isEmpty()) {
            return;
        }
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        try {
            clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        } finally {
            clipboard.dispose();
        }
    }
}
