package net.iic.engine.internal.format.spec;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

import net.iic.engine.model.Ceiling;
import net.iic.engine.model.Place;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.model.Transition;

/**
 * Turns the guards and simultaneous assignments of one rule after another into transitions.
 *
 * <p>The assignments are an affine map {@code x' = Ax + c}. A variable's column of {@code A} says what each of its
 * tokens becomes, which is a transfer unless the token just stays. A negative constant is paid by consuming tokens
 * before the transfers wherever the rule cannot fire without them anyway, since the language can say that. Only the
 * rest is withdrawn afterwards.
 */
final class SpecRule {
    private final long[] least;
    private final long[] consumed;
    private final long[] constants;
    private final Tokens[] rows;
    private final List<Integer> guarded = new ArrayList<>();
    private final List<Integer> assigned = new ArrayList<>();
    private final List<Ceiling> ceilings = new ArrayList<>();
    private final Tokens.Builder tests = Tokens.builder();

    SpecRule(int variables) {
        least = new long[variables];
        consumed = new long[variables];
        constants = new long[variables];
        rows = new Tokens[variables];
    }

    void guard(int variable, long from, long to) {
        if (from > 0 && least[variable] == 0) {
            guarded.add(variable);
        }
        least[variable] = Math.max(least[variable], from);
        if (to != Place.ANY) {
            ceilings.add(new Ceiling(variable, to));
        }
    }

    /** Records {@code variable' = summands + constant}, and tells whether that replaces an earlier assignment. */
    boolean assign(int variable, Tokens summands, long constant) {
        boolean again = rows[variable] != null;
        if (!again) {
            assigned.add(variable);
        }
        rows[variable] = summands;
        constants[variable] = constant;
        return again;
    }

    /** Returns the transition, and gets ready for the next rule. */
    Transition finish(String name) {
        Transition.Builder transition = Transition.named(name);
        if (onlyAddsConstants()) {
            for (int variable : assigned) {
                consume(transition, variable, Math.max(0, -constants[variable]));
                transition.produce(variable, Math.max(0, constants[variable]));
            }
        } else {
            addAffineEffect(transition);
        }
        for (Ceiling ceiling : ceilings) {
            transition.atMost(ceiling.place(), ceiling.most());
        }
        for (int variable : guarded) {
            tests.add(variable, least[variable] > consumed[variable] ? least[variable] : 0);
            least[variable] = 0;
        }
        Transition result = transition.atLeast(tests.build()).build();
        for (int entry = 0; entry < result.consume().size(); entry++) {
            consumed[result.consume().place(entry)] = 0;
        }
        for (int variable : assigned) {
            rows[variable] = null;
            constants[variable] = 0;
        }
        guarded.clear();
        assigned.clear();
        ceilings.clear();
        return result;
    }

    private boolean onlyAddsConstants() {
        for (int variable : assigned) {
            if (!isJust(rows[variable], variable)) {
                return false;
            }
        }
        return true;
    }

    private void addAffineEffect(Transition.Builder transition) {
        Map<Integer, Tokens> columns = columns();
        for (int variable : assigned) {
            Tokens row = rows[variable];
            for (int entry = 0; entry < row.size() && constants[variable] < 0; entry++) {
                int source = row.place(entry);
                long needed = -Math.floorDiv(constants[variable], row.count(entry));
                long certain = row.size() == 1 ? needed : Math.max(0, least[source] - consumed[source]);
                long taken = Math.min(needed, certain);
                consume(transition, source, taken);
                refund(columns.get(source), taken);
            }
        }
        for (Map.Entry<Integer, Tokens> column : columns.entrySet()) {
            int variable = column.getKey();
            if (!isJust(column.getValue(), variable)) {
                transition.transfer(new Transfer(variable, List.of(column.getValue())));
            }
            transition.produce(variable, Math.max(0, constants[variable]));
            if (constants[variable] < 0) {
                transition.withdraw(variable, -constants[variable]);
            }
            constants[variable] = 0;
        }
    }

    /** Tokens that are consumed miss the transfer, so the constants make up for what they would have become. */
    private void refund(Tokens column, long tokens) {
        for (int entry = 0; entry < column.size() && tokens > 0; entry++) {
            int place = column.place(entry);
            constants[place] = Math.addExact(constants[place], Math.multiplyExact(tokens, column.count(entry)));
        }
    }

    /** Returns the column of each variable that the assignments mention. */
    private Map<Integer, Tokens> columns() {
        Map<Integer, Tokens.Builder> builders = new HashMap<>();
        for (int variable : assigned) {
            builders.put(variable, Tokens.builder());
        }
        for (int variable : assigned) {
            Tokens row = rows[variable];
            for (int entry = 0; entry < row.size(); entry++) {
                builders.computeIfAbsent(row.place(entry), kept -> Tokens.builder().add(kept, 1))
                        .add(variable, row.count(entry));
            }
        }
        Map<Integer, Tokens> columns = new TreeMap<>();
        builders.forEach((variable, column) -> columns.put(variable, column.build()));
        return columns;
    }

    private void consume(Transition.Builder transition, int variable, long count) {
        transition.consume(variable, count);
        consumed[variable] = Math.addExact(consumed[variable], count);
    }

    private static boolean isJust(Tokens vector, int variable) {
        return vector.size() == 1 && vector.place(0) == variable && vector.count(0) == 1;
    }
}
