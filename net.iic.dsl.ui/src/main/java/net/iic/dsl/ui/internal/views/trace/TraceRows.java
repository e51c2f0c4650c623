package net.iic.dsl.ui.internal.views.trace;

import java.util.ArrayList;
import java.util.List;
import net.iic.dsl.internal.report.Sequence;
import net.iic.engine.model.Step;

/**
 * The rows of a trace under some folding. Immutable. A long loop unfolds into ranges of rounds, as a debugger shows a
 * long array, so that any of billions of firings is a few clicks away and the table stays small.
 */
public final class TraceRows {
    private static final int FAN_OUT = 100;
    private static final int MOST_ROWS = 200_000;

    private final List<Row> rows;

    private TraceRows(List<Row> rows) {
        this.rows = rows;
    }

    /** Returns the initial state and the steps, with each loop in one row. */
    static TraceRows folded(Sequence steps) {
        List<Row> rows = new ArrayList<>(List.of(new Row.Start()));
        addSteps(steps, 0, 0, rows);
        return new TraceRows(rows);
    }

    /** Unfolds loops, the outer ones first, as far as a table can take. */
    static TraceRows unfolded(Sequence steps) {
        List<Row> rows = folded(steps).rows;
        while (true) {
            List<Row> deeper = new ArrayList<>();
            for (Row row : rows) {
                if (row instanceof Row.Rounds rounds && rounds.folded()) {
                    unfold(rounds, deeper);
                } else {
                    deeper.add(row);
                }
                if (deeper.size() > MOST_ROWS) {
                    return new TraceRows(rows);
                }
            }
            if (deeper.size() == rows.size()) {
                return new TraceRows(rows);
            }
            rows = deeper;
        }
    }

    /** Adds a last row for the messages that are lost at the end of the trace. */
    TraceRows withLosses(long length) {
        List<Row> longer = new ArrayList<>(rows);
        longer.add(new Row.Losses(length));
        return new TraceRows(longer);
    }

    public int size() {
        return rows.size();
    }

    public Row get(int index) {
        return rows.get(index);
    }

    /** Folds or unfolds the loop at an index; any other row stays as it is. */
    public TraceRows toggled(int index) {
        if (!(rows.get(index) instanceof Row.Rounds rounds)) {
            return this;
        }
        List<Row> changed = new ArrayList<>(rows.subList(0, index));
        int next = index + 1;
        if (rounds.folded()) {
            unfold(rounds, changed);
        } else {
            changed.add(rounds.toggled());
            while (next < rows.size() && rows.get(next).depth() > rounds.depth()) {
                next++;
            }
        }
        changed.addAll(rows.subList(next, rows.size()));
        return new TraceRows(changed);
    }

    /** Returns the index of the innermost loop around a row, or the row's own if there is none. */
    public int parentOf(int index) {
        int depth = rows.get(index).depth();
        int parent = index;
        while (depth > 0 && rows.get(parent).depth() >= depth) {
            parent--;
        }
        return parent;
    }

    /** Returns the index of the first row that reaches a position. */
    public int indexOf(long position) {
        int low = 0;
        int high = rows.size() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (rows.get(middle).to() < position) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private static void unfold(Row.Rounds rounds, List<Row> rows) {
        rows.add(rounds.toggled());
        Sequence round = rounds.round();
        int depth = rounds.depth() + 1;
        long size = 1;
        while ((rounds.count() - 1) / size >= FAN_OUT) {
            size *= FAN_OUT;
        }
        boolean direct = size == 1 && (rounds.count() == 1 || round.size() <= FAN_OUT);
        for (long done = 0; done < rounds.count(); done += Math.min(size, rounds.count() - done)) {
            long from = rounds.from() + done * round.length();
            if (direct) {
                addSteps(round, from, depth, rows);
            } else {
                rows.add(new Row.Rounds(depth, from, round, rounds.first() + done,
                        Math.min(size, rounds.count() - done), false, true));
            }
        }
    }

    private static void addSteps(Sequence steps, long origin, int depth, List<Row> rows) {
        for (int index = 0; index < steps.size(); index++) {
            long from = origin + steps.start(index);
            rows.add(steps.step(index) instanceof Step.Repeat loop
                    ? new Row.Rounds(depth, from, steps.round(index), 0, loop.times(), true, true)
                    : new Row.Single(depth, from, (Step.Fire) steps.step(index)));
        }
    }
}
