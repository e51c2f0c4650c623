package net.iic.engine.internal.net;

import java.util.ArrayList;
import java.util.List;

import net.iic.engine.internal.run.Budget;
import net.iic.engine.model.Condition;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Word;

/** Turns a condition into a basis of the states that satisfy it. */
public final class Targets {
    private static final List<NetState> EVERYTHING = List.of(new NetState(Tokens.NONE));

    private final Sums sums;
    private final Budget budget;

    private Targets(Sums sums, Budget budget) {
        this.sums = sums;
        this.budget = budget;
    }

    /** Returns the basis, which speaks of the tracked sums by their places. */
    public static List<NetState> of(Condition condition, Sums sums, Budget budget) {
        return new Targets(sums, budget).basis(condition);
    }

    private List<NetState> basis(Condition condition) {
        budget.tick();
        if (condition instanceof Condition.All) {
            return conjunction(condition.parts());
        }
        int sum = sums.placeOfDisjunction(condition);
        if (sum >= 0) {
            return List.of(new NetState(Tokens.of(sum, 1)));
        }
        List<NetState> states = new ArrayList<>(1);
        if (condition instanceof Condition.AtLeast atom) {
            if (atom.least() <= 0) {
                return EVERYTHING;
            }
            int place = sums.placeOf(atom.weights());
            spread(place < 0 ? atom.weights() : Tokens.of(place, 1), 0, atom.least(), Tokens.NONE, states);
        } else if (condition instanceof Condition.Contains atom) {
            states.add(new NetState(Tokens.NONE,
                    Subwords.with(List.of(), atom.word().channel(), atom.word().messages())));
        }
        for (Condition part : condition.parts()) {
            states.addAll(basis(part));
        }
        return states;
    }

    /** Halving the parts keeps a conjunction of very many atoms from taking quadratic time. */
    private List<NetState> conjunction(List<Condition> parts) {
        if (parts.size() <= 1) {
            return parts.isEmpty() ? EVERYTHING : basis(parts.get(0));
        }
        List<NetState> lefts = conjunction(parts.subList(0, parts.size() / 2));
        List<NetState> rights = conjunction(parts.subList(parts.size() / 2, parts.size()));
        List<NetState> states = new ArrayList<>(1);
        for (NetState left : lefts) {
            for (NetState right : rights) {
                Tokens tokens = left.tokens().max(right.tokens());
                for (List<Word> words : Subwords.aboveBoth(left.words(), right.words(), budget)) {
                    add(new NetState(tokens, words), states);
                }
            }
        }
        return states;
    }

    /** Adds each way to find the missing weight on the places from entry {@code first} on. */
    private void spread(Tokens weights, int first, long missing, Tokens chosen, List<NetState> states) {
        for (int entry = first; entry < weights.size(); entry++) {
            long enough = (missing - 1) / weights.count(entry) + 1;
            add(new NetState(chosen.plus(Tokens.of(weights.place(entry), enough))), states);
            for (long count = enough - 1; count > 0 && entry + 1 < weights.size(); count--) {
                spread(weights, entry + 1, missing - count * weights.count(entry),
                        chosen.plus(Tokens.of(weights.place(entry), count)), states);
            }
        }
    }

    private void add(NetState state, List<NetState> states) {
        budget.tick();
        if (!states.isEmpty()) {
            budget.retain(120 + 12L * state.tokens().size());
        }
        states.add(state);
    }
}
