package net.iic.engine.internal.forward;

import net.iic.engine.internal.net.Effect;
import net.iic.engine.internal.net.Markings;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.util.IntList;
import net.iic.engine.internal.util.IntSet;
import net.iic.engine.model.Tokens;

/**
 * The moves that may be enabled in a changing marking. A disabled move waits on one place that it lacks, as a clause
 * watches a literal in a SAT solver; a move that has become disabled is noticed only when it is drawn.
 */
final class EnabledMoves {
    private final ForwardNet net;
    private final long[] tokens;
    private final Budget budget;
    private final IntSet candidates;
    private final IntList[] waiting;

    EnabledMoves(ForwardNet net, long[] tokens, Budget budget) {
        this.net = net;
        this.tokens = tokens;
        this.budget = budget;
        candidates = new IntSet(net.effects.length);
        waiting = new IntList[net.places];
        for (int move = 0; move < net.effects.length; move++) {
            file(move);
        }
    }

    /** Takes note that any place may have gained tokens. */
    void refresh() {
        budget.spend(tokens.length);
        for (int place = 0; place < tokens.length; place++) {
            if (tokens[place] > 0) {
                wake(place);
            }
        }
    }

    /** Takes note that an effect has happened. */
    void after(Effect effect) {
        for (int entry = 0; entry < effect.raised().size(); entry++) {
            wake(effect.raised().place(entry));
        }
    }

    /** Returns an upper limit on the number of enabled moves; the latest to be enabled tend to come last. */
    int size() {
        return candidates.size();
    }

    /** Returns the move at a position if it is enabled; else replaces it by the last one and returns -1. */
    int draw(int position) {
        int move = candidates.get(position);
        budget.spend(6);
        if (Markings.covers(tokens, net.effects[move].guard())) {
            return move;
        }
        candidates.remove(move);
        file(move);
        return -1;
    }

    private void wake(int place) {
        IntList moves = waiting[place];
        for (int slot = moves == null ? -1 : moves.size() - 1; slot >= 0; slot--) {
            int move = moves.get(slot);
            moves.swapRemove(slot);
            file(move);
        }
    }

    private void file(int move) {
        Tokens guard = net.effects[move].guard();
        budget.spend(6 + guard.size());
        for (int entry = 0; entry < guard.size(); entry++) {
            int place = guard.place(entry);
            if (tokens[place] < guard.count(entry)) {
                if (waiting[place] == null) {
                    waiting[place] = new IntList();
                }
                waiting[place].add(move);
                return;
            }
        }
        candidates.add(move);
    }
}
