package net.iic.engine.internal.format.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.model.Transition;

/**
 * The update {@code variable' = summands + constant}. Working these out from a transition undoes {@link SpecRule}.
 *
 * @param variable the place that is assigned
 * @param summands how often each place occurs on the right side
 * @param constant what is added, or subtracted if it is negative
 */
record Update(int variable, Tokens summands, long constant) {
    /**
     * Returns the updates of a transition whose transfers have one choice each.
     *
     * @throws ArithmeticException if a constant needs more than 64 bits
     */
    static List<Update> of(Transition transition) {
        Map<Integer, Tokens> columns = new TreeMap<>();
        for (Transfer transfer : transition.transfers()) {
            columns.put(transfer.source(), transfer.choices().get(0));
        }
        List<Tokens> mentioned = new ArrayList<>(columns.values());
        mentioned.addAll(List.of(transition.consume(), transition.withdraw(), transition.produce()));
        for (Tokens tokens : mentioned) {
            for (int entry = 0; entry < tokens.size(); entry++) {
                columns.putIfAbsent(tokens.place(entry), Tokens.of(tokens.place(entry), 1));
            }
        }
        Map<Integer, Tokens.Builder> rows = new TreeMap<>();
        columns.keySet().forEach(variable -> rows.put(variable, Tokens.builder()));
        columns.forEach((source, column) -> {
            for (int entry = 0; entry < column.size(); entry++) {
                rows.get(column.place(entry)).add(source, column.count(entry));
            }
        });
        List<Update> assignments = new ArrayList<>();
        rows.forEach((variable, row) -> {
            Update assignment = of(transition, variable, row.build());
            if (assignment.constant != 0 || !assignment.summands.equals(Tokens.of(variable, 1))) {
                assignments.add(assignment);
            }
        });
        return assignments;
    }

    private static Update of(Transition transition, int variable, Tokens row) {
        long constant = transition.produce().get(variable) - transition.withdraw().get(variable);
        for (int entry = 0; entry < row.size(); entry++) {
            long consumed = transition.consume().get(row.place(entry));
            constant = Math.subtractExact(constant, Math.multiplyExact(row.count(entry), consumed));
        }
        return new Update(variable, row, constant);
    }
}
