package net.iic.engine.model;

import java.util.ArrayList;
import java.util.List;
import net.iic.engine.model.Step.Move;

/** Chooses where the tokens of a transition's transfers go, so that what it withdraws afterwards is there. */
final class Distribution {
    private final Transition rule;
    private final long[] tokens;
    private final List<Move> moves = new ArrayList<>();

    private Distribution(Transition rule, long[] tokens) {
        this.rule = rule;
        this.tokens = tokens;
    }

    /** Returns the moves of the transfers with several choices, which prefer the first choice; none if none will do. */
    static List<Move> choose(Transition rule, long[] tokens) {
        if (rule.transfers().stream().allMatch(transfer -> transfer.choices().size() == 1)) {
            return List.of();
        }
        Tokens staying = rule.withdraw().isEmpty() ? Tokens.NONE : Tokens.ofDense(tokens).minus(rule.consume());
        for (Transfer transfer : rule.transfers()) {
            staying = staying.with(transfer.source(), 0);
        }
        Distribution distribution = new Distribution(rule, tokens);
        distribution.distribute(0, rule.withdraw().minus(staying));
        return distribution.moves;
    }

    private boolean distribute(int index, Tokens missing) {
        if (index == rule.transfers().size()) {
            return missing.isEmpty();
        }
        Transfer transfer = rule.transfers().get(index);
        long available = tokens[transfer.source()] - rule.consume().get(transfer.source());
        return distribute(index, transfer.choices().size() - 1, available, missing);
    }

    /** Gives a later choice as few tokens as will do, and the first choice the rest. */
    private boolean distribute(int index, int choice, long left, Tokens missing) {
        Transfer transfer = rule.transfers().get(index);
        Tokens gain = transfer.choices().get(choice);
        long count = choice == 0 ? left : 0;
        for (Tokens rest = after(missing, gain, count); count <= left; count++) {
            if (choice == 0 ? distribute(index + 1, rest) : distribute(index, choice - 1, left - count, rest)) {
                if (count > 0 && transfer.choices().size() > 1) {
                    moves.add(0, new Move(transfer.source(), choice, count));
                }
                return true;
            }
            if (count == left || rest.minus(gain).equals(rest)) {
                break;
            }
            rest = rest.minus(gain);
        }
        return false;
    }

    private static Tokens after(Tokens missing, Tokens gain, long times) {
        Tokens.Builder rest = Tokens.builder();
        for (int entry = 0; entry < missing.size(); entry++) {
            long each = gain.get(missing.place(entry));
            if (each == 0 || times <= missing.count(entry) / each) {
                rest.add(missing.place(entry), missing.count(entry) - times * each);
            }
        }
        return rest.build();
    }
}
