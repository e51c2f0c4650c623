package net.iic.engine.internal.net;

import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;

import net.iic.engine.internal.run.Budget;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Word;

/**
 * The states just below one: without each place, then without each message, and then with each count lowered by
 * bisection. They are made on demand, since a search starts again at the first that it accepts.
 */
final class Weakenings implements Iterator<NetState> {
    private final NetState state;
    private final Tokens tokens;
    private final Budget budget;
    private int dropped;
    private Iterator<List<Word>> shorter;
    private int lowered = -1;
    private long less;

    Weakenings(NetState state, Budget budget) {
        this.state = state;
        this.budget = budget;
        tokens = state.tokens();
    }

    @Override
    public boolean hasNext() {
        if (dropped < tokens.size()) {
            return true;
        }
        shorter = shorter == null ? Subwords.shorter(state.words()).iterator() : shorter;
        while (less == 0 && lowered + 1 < tokens.size()) {
            less = tokens.count(++lowered) / 2;
        }
        return shorter.hasNext() || less > 0;
    }

    @Override
    public NetState next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        budget.spend(4L * tokens.size());
        if (dropped < tokens.size()) {
            return new NetState(tokens.with(tokens.place(dropped++), 0), state.words());
        }
        if (shorter.hasNext()) {
            return new NetState(tokens, shorter.next());
        }
        Tokens fewer = tokens.with(tokens.place(lowered), tokens.count(lowered) - less);
        less /= 2;
        return new NetState(fewer, state.words());
    }
}
