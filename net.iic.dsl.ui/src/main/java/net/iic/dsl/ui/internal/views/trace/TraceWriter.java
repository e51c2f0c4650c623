package net.iic.dsl.ui.internal.views.trace;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import net.iic.diagram.internal.graph.Node;
import net.iic.diagram.internal.layout.Lettering;
import net.iic.dsl.ui.internal.views.run.Words;
import net.iic.engine.model.Net;
import net.iic.engine.model.Simulator;

/**
 * Writes the rows of a trace as they are folded.
 *
 * @param cancellation ends the writing with a {@link CancellationException}
 */
public record TraceWriter(Explorer explorer, TraceRows rows, BooleanSupplier cancellation) {
    /** A spreadsheet takes a cell that starts with one of these for a formula. */
    private static final String FORMULA_STARTS = "=+-@\t\r\n";

    /** Writes a line for each row, with only what the row changes, so that the text stays narrow for any net. */
    public void writeText(Appendable out) throws IOException {
        Net net = explorer.replay().net();
        out.append(Lettering.printable(explorer.property().name() + ": " + explorer.summary())).append('\n');
        forEachRow((row, line) -> {
            Collection<Node> shown = row instanceof Row.Start ? IntStream.range(0, net.places().size())
                    .filter(place -> line.state().tokens(place) > 0).mapToObj(Node::place).toList() : line.changed();
            String text = "  ".repeat(row.depth()) + explorer.number(row) + ". " + explorer.action(row)
                    + (line.notes().isEmpty() ? "" : " (" + line.notes() + ")")
                    + shown.stream().map(store -> store.label(net) + " = " + Words.contents(net, line.state(), store))
                            .collect(Collectors.joining(", ", shown.isEmpty() ? "" : ": ", ""));
            out.append(Lettering.printable(text)).append('\n');
        });
    }

    /** Writes RFC 4180 CSV. Each record has a state, so the headings of unfolded loops are left out. */
    public void writeCsv(List<Node> columns, Appendable out) throws IOException {
        Net net = explorer.replay().net();
        List<String> header = new ArrayList<>(List.of("step", "transition"));
        columns.forEach(column -> header.add(column.label(net)));
        header.add("notes");
        writeRecord(header, out);
        forEachRow((row, line) -> {
            if (row instanceof Row.Rounds rounds && !rounds.folded()) {
                return;
            }
            List<String> cells = new ArrayList<>(List.of(Long.toString(row.to()), explorer.action(row)));
            columns.forEach(column -> cells.add(Words.contents(net, line.state(), column)));
            cells.add(line.notes());
            writeRecord(cells, out);
        });
    }

    private void forEachRow(Visitor visitor) throws IOException {
        Simulator state = explorer.replay().stateAt(0);
        for (int index = 0; index < rows.size(); index++) {
            if (cancellation.getAsBoolean()) {
                throw new CancellationException();
            }
            Explorer.Line line = explorer.read(rows.get(index), state);
            visitor.visit(rows.get(index), line);
            state = line.state();
        }
    }

    private static void writeRecord(List<String> cells, Appendable out) throws IOException {
        out.append(cells.stream().map(TraceWriter::field).collect(Collectors.joining(","))).append("\r\n");
    }

    private static String field(String cell) {
        String inert = looksLikeFormula(cell) || looksLikeFormula(cell.stripLeading()) ? "'" + cell : cell;
        boolean special = inert.chars().anyMatch(letter -> ",;\"".indexOf(letter) >= 0 || letter < ' ');
        return special ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
    }

    private static boolean looksLikeFormula(String cell) {
        return !cell.isEmpty() && FORMULA_STARTS.indexOf(cell.charAt(0)) >= 0;
    }

    private interface Visitor {
        void visit(Row row, Explorer.Line line) throws IOException;
    }
}
