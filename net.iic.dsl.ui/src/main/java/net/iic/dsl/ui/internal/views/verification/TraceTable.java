package net.iic.dsl.ui.internal.views.verification;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import net.iic.diagram.Palette;
import net.iic.dsl.Element;
import net.iic.dsl.internal.report.NetText;
import net.iic.dsl.internal.report.Wording;
import net.iic.dsl.ui.internal.Icons;
import net.iic.dsl.ui.internal.Theme;
import net.iic.dsl.ui.internal.views.Tables;
import net.iic.dsl.ui.internal.views.Widgets;
import net.iic.dsl.ui.internal.views.trace.Explorer;
import net.iic.dsl.ui.internal.views.trace.Row;
import net.iic.dsl.ui.internal.views.trace.TraceRows;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** A virtual table of one trace, with fixed rows and columns. Making a new one is quicker than changing either. */
final class TraceTable {
    private static final int EFFECT = 2;
    private static final int FIXED_COLUMNS = 3;
    private static final int PADDING = 18;
    private static final int ICON = 20;
    private static final int WIDEST = 340;
    /** Long names of transitions must leave the effects in sight. */
    private static final int WIDEST_ACTION = 220;
    private static final int LONGEST_CELL = 200;
    private static final int SAMPLES = 12;

    private final Explorer explorer;
    private final NetText text;
    private final TraceRows rows;
    private final List<Element> columns;
    private final Table table;
    private final Font bold = JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT);

    TraceTable(Composite parent, Explorer explorer, TraceRows rows, List<Element> columns) {
        this.explorer = explorer;
        this.rows = rows;
        this.columns = columns;
        text = explorer.text();
        table = new Table(parent, SWT.VIRTUAL | SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER);
        table.setBounds(parent.getClientArea());
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        Theme.keepReadable(table);
        addColumns();
        Tables.onFill(table, rows::size, (item, index) -> fill(item, rows.get(index)));
        table.setItemCount(rows.size());
    }

    Table table() {
        return table;
    }

    /**
     * Reports what the user does.
     *
     * @param onSelect takes the index of a row
     * @param onToggle takes the index of a loop to fold or unfold
     * @param onHeading takes the place or channel of a heading that is clicked
     */
    void listen(IntConsumer onSelect, IntConsumer onToggle, Consumer<Element> onHeading) {
        table.addListener(SWT.Selection, event -> withSelection(onSelect));
        table.addListener(SWT.DefaultSelection, event -> withSelection(onToggle));
        table.addListener(SWT.KeyDown, event -> withSelection(index -> foldByKey(event, index, onToggle)));
        table.addListener(SWT.MouseUp, event -> {
            TableItem item = table.getItem(new Point(event.x, event.y));
            if (event.button == 1 && event.count == 1 && item != null && isOnTriangle(item, event.x)) {
                onToggle.accept(table.indexOf(item));
            }
        });
        for (int index = 0; index < columns.size(); index++) {
            Element store = columns.get(index);
            table.getColumn(FIXED_COLUMNS + index).addListener(SWT.Selection, event -> onHeading.accept(store));
        }
    }

    private void withSelection(IntConsumer action) {
        if (table.getSelectionIndex() >= 0) {
            action.accept(table.getSelectionIndex());
        }
    }

    private void foldByKey(Event key, int index, IntConsumer onToggle) {
        Row row = rows.get(index);
        boolean open = row instanceof Row.Rounds rounds && !rounds.folded();
        if (key.keyCode == SWT.ARROW_RIGHT && row instanceof Row.Rounds && !open) {
            key.doit = false;
            onToggle.accept(index);
        } else if (key.keyCode == SWT.ARROW_LEFT && (open || row.depth() > 0)) {
            key.doit = false;
            onToggle.accept(open ? index : rows.parentOf(index));
        }
    }

    private boolean isOnTriangle(TableItem item, int x) {
        GC gc = new GC(table);
        try {
            int end = item.getBounds(1).x + gc.textExtent(prefix(rows.get(table.indexOf(item)))).x + PADDING / 2;
            return x >= item.getBounds(1).x && x <= end;
        } finally {
            gc.dispose();
        }
    }

    /** Widths come from a sample of the rows, since measuring all would undo the point of a virtual table. */
    private void addColumns() {
        List<Row> sample = IntStream.rangeClosed(0, SAMPLES).map(part -> (int) ((rows.size() - 1L) * part / SAMPLES))
                .distinct().mapToObj(rows::get).toList();
        List<Explorer.Line> lines = sample.stream().map(explorer::read).toList();
        GC gc = new GC(table);
        try {
            gc.setFont(bold);
            addColumn(gc, "Step", sample.stream().map(explorer::number).toList(), SWT.LEFT, 0);
            addColumn(gc, "Transition", sample.stream().map(this::action).toList(), SWT.LEFT, 0);
            table.getColumn(1).setWidth(Math.min(WIDEST_ACTION, table.getColumn(1).getWidth()));
            gc.setFont(table.getFont());
            // The initial state may be long, and must not push the columns of the places out of sight.
            addColumn(gc, "Effect", lines.stream().skip(lines.size() > 1 ? 1 : 0).map(Explorer.Line::effect).toList(),
                    SWT.LEFT, 0);
            gc.setFont(bold);
            for (Element store : columns) {
                addColumn(gc, text.label(store), lines.stream().map(line -> cell(line, store)).toList(),
                        store.kind() == Element.Kind.PLACE ? SWT.CENTER : SWT.LEFT,
                        explorer.highlights().contains(store) ? ICON : 0);
            }
            if (explorer.replay().hasNotes()) {
                addColumn(gc, "Transfers and losses", lines.stream().map(Explorer.Line::notes).toList(), SWT.LEFT, 0);
            } else {
                // GTK stretches the last column, which would push a centred number far from its neighbours.
                addColumn(gc, "", List.of(), SWT.LEFT, 0);
            }
        } finally {
            gc.dispose();
        }
    }

    private void addColumn(GC gc, String heading, List<String> sample, int alignment, int extra) {
        TableColumn column = new TableColumn(table, alignment);
        column.setText(Widgets.name(heading));
        column.setToolTipText(Widgets.clip(heading, LONGEST_CELL).replace("&", "&&"));
        int widest = sample.stream().distinct().mapToInt(cell -> gc.textExtent(cell).x).max().orElse(0) + extra;
        column.setWidth(Math.min(WIDEST, Math.max(widest, gc.textExtent(column.getText()).x) + PADDING));
    }

    private void fill(TableItem item, Row row) {
        item.setText(0, explorer.number(row));
        item.setText(1, action(row));
        if (row instanceof Row.Rounds rounds && !rounds.folded()) {
            return;
        }
        Explorer.Line line = explorer.read(row);
        item.setText(EFFECT, Widgets.clip(line.effect(), LONGEST_CELL));
        Palette palette = Theme.palette(table);
        for (int index = 0; index < columns.size(); index++) {
            Element store = columns.get(index);
            int column = FIXED_COLUMNS + index;
            item.setText(column, cell(line, store));
            if (line.marked().contains(store)) {
                emphasise(item, column, explorer.reachesAGoal() ? palette.enabled() : palette.broken());
                item.setImage(column, Icons.image(explorer.reachesAGoal() ? "proved" : "violated"));
            } else if (line.changed().contains(store)) {
                emphasise(item, column, palette.fired());
            }
        }
        if (explorer.replay().hasNotes()) {
            item.setText(FIXED_COLUMNS + columns.size(), Widgets.clip(line.notes(), LONGEST_CELL));
        }
    }

    /** The selection hides a cell's colour, so the font says it too. */
    private void emphasise(TableItem item, int column, Palette.Accent accent) {
        item.setBackground(column, Theme.colour(accent.fill()));
        item.setFont(column, bold);
    }

    /** An empty place is a dot, so that the tokens stand out; a zero is a place that was just emptied. */
    private String cell(Explorer.Line line, Element store) {
        if (store.kind() == Element.Kind.CHANNEL) {
            return Widgets.clip(text.contents(line.state(), store), LONGEST_CELL);
        }
        long tokens = line.state().tokens(store.index());
        return tokens == 0 && !line.changed().contains(store) ? "·" : Wording.number(tokens);
    }

    private String action(Row row) {
        return prefix(row) + Widgets.clip(explorer.action(row), LONGEST_CELL);
    }

    private static String prefix(Row row) {
        return "    ".repeat(row.depth()) + (row instanceof Row.Rounds rounds ? rounds.folded() ? "▸ " : "▾ " : "");
    }
}
