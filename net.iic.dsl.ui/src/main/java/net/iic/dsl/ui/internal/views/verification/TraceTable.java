package net.iic.dsl.ui.internal.views.verification;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import net.iic.diagram.internal.draw.Palette;
import net.iic.diagram.internal.graph.Node;
import net.iic.dsl.ui.internal.Icons;
import net.iic.dsl.ui.internal.Theme;
import net.iic.dsl.ui.internal.views.Widgets;
import net.iic.dsl.ui.internal.views.run.Words;
import net.iic.dsl.ui.internal.views.trace.Explorer;
import net.iic.dsl.ui.internal.views.trace.Row;
import net.iic.dsl.ui.internal.views.trace.TraceRows;
import net.iic.engine.model.Net;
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
    private static final int FIXED_COLUMNS = 2;
    private static final int PADDING = 18;
    private static final int ICON = 20;
    private static final int WIDEST = 320;
    private static final int LONGEST_CELL = 200;
    private static final int SAMPLES = 12;

    private final Explorer explorer;
    private final Net net;
    private final TraceRows rows;
    private final List<Node> columns;
    private final Table table;
    private final Font bold = JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT);

    TraceTable(Composite parent, Explorer explorer, TraceRows rows, List<Node> columns) {
        this.explorer = explorer;
        this.rows = rows;
        this.columns = columns;
        net = explorer.replay().net();
        table = new Table(parent, SWT.VIRTUAL | SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER);
        table.setBounds(parent.getClientArea());
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        Theme.keepReadable(table);
        addColumns();
        Widgets.onFill(table, rows::size, (item, index) -> fill(item, rows.get(index)));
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
    void listen(IntConsumer onSelect, IntConsumer onToggle, Consumer<Node> onHeading) {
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
            Node store = columns.get(index);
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
            for (Node store : columns) {
                addColumn(gc, store.label(net), lines.stream().map(line -> cell(line, store)).toList(),
                        store.kind() == Node.Kind.PLACE ? SWT.CENTER : SWT.LEFT,
                        explorer.witnesses().contains(store) ? ICON : 0);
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
        int widest = sample.stream().distinct().mapToInt(text -> gc.textExtent(text).x).max().orElse(0) + extra;
        column.setWidth(Math.min(WIDEST, Math.max(widest, gc.textExtent(column.getText()).x) + PADDING));
    }

    private void fill(TableItem item, Row row) {
        item.setText(0, explorer.number(row));
        item.setText(1, action(row));
        if (row instanceof Row.Rounds rounds && !rounds.folded()) {
            return;
        }
        Explorer.Line line = explorer.read(row);
        Palette palette = Theme.palette(table);
        for (int index = 0; index < columns.size(); index++) {
            Node store = columns.get(index);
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
    private String cell(Explorer.Line line, Node store) {
        if (store.kind() == Node.Kind.CHANNEL) {
            return Widgets.clip(Words.contents(net, line.state(), store), LONGEST_CELL);
        }
        long tokens = line.state().tokens(store.index());
        return tokens == 0 && !line.changed().contains(store) ? "·" : Words.number(tokens);
    }

    private String action(Row row) {
        return prefix(row) + Widgets.clip(explorer.action(row), LONGEST_CELL);
    }

    private static String prefix(Row row) {
        return "    ".repeat(row.depth()) + (row instanceof Row.Rounds rounds ? rounds.folded() ? "▸ " : "▾ " : "");
    }
}
