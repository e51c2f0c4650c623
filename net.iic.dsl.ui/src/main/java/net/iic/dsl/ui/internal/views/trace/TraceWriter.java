package net.iic.dsl.ui.internal.views.trace;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import net.iic.diagram.Lettering;
import net.iic.dsl.Element;
import net.iic.dsl.internal.report.NetText;
import net.iic.dsl.internal.report.Wait;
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
        NetText text = explorer.text();
        writeLine(explorer.explanation().judgement().claim().name() + ": " + explorer.explanation().summary(), out);
        forEachRow((row, line) -> {
            String values = row instanceof Row.Start ? text.state(line.state(), Integer.MAX_VALUE)
                    : text.values(line.state(), line.changed(), Integer.MAX_VALUE);
            writeLine("  ".repeat(row.depth()) + explorer.number(row) + ". " + explorer.action(row)
                    + (line.notes().isEmpty() ? "" : " (" + line.notes() + ")")
                    + (values.isEmpty() ? "" : ": " + values), out);
        });
        for (Wait wait : explorer.waits()) {
            writeLine(text.transition(wait.transition()) + " " + wait.text(), out);
        }
    }

    /** Writes RFC 4180 CSV. Each record has a state, so the headings of unfolded loops are left out. */
    public void writeCsv(List<Element> columns, Appendable out) throws IOException {
        List<String> header = new ArrayList<>(List.of("step", "transition"));
        columns.forEach(column -> header.add(explorer.text().label(column)));
        header.add("notes");
        writeRecord(header, out);
        forEachRow((row, line) -> {
            if (row instanceof Row.Rounds rounds && !rounds.folded()) {
                return;
            }
            List<String> cells = new ArrayList<>(List.of(Long.toString(row.to()), explorer.action(row)));
            columns.forEach(column -> cells.add(explorer.text().contents(line.state(), column)));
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

    private static void writeLine(String line, Appendable out) throws IOException {
        out.append(Lettering.printable(line)).append('\n');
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
