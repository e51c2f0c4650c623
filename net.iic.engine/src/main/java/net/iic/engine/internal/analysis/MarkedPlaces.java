package net.iic.engine.internal.analysis;

import java.util.List;

import net.iic.engine.internal.net.CompiledNet;
import net.iic.engine.internal.net.PlaceIndex;
import net.iic.engine.internal.net.Rule;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.util.IntList;
import net.iic.engine.model.Tokens;

/**
 * Dead places and transitions, in linear time: a transition may fire once all places of its guard may be marked, and
 * then all that it feeds may be. Ceilings and channels only ever keep a transition from firing, so ignoring them is
 * sound, and so is counting every target of a transfer as fed.
 */
public final class MarkedPlaces implements Facts {
    private final boolean[] marked;
    private final int[] live;

    /** Analyses a net without tracked sums. */
    public MarkedPlaces(CompiledNet net, Budget budget) {
        List<Rule> rules = net.rules();
        marked = new boolean[net.places()];
        int[][] waiting = PlaceIndex.of(net.places(), rules, Rule::guard, budget);
        int[] missing = new int[rules.size()];
        IntList fired = new IntList();
        for (Rule rule : rules) {
            missing[rule.index()] = rule.guard().size();
            if (rule.guard().isEmpty()) {
                fired.add(rule.index());
            }
        }
        for (int place = 0; place < marked.length; place++) {
            if (net.mostInitially(place) > 0) {
                mark(place, waiting[place], missing, fired);
            }
        }
        for (int next = 0; next < fired.size(); next++) {
            Tokens fed = rules.get(fired.get(next)).fed();
            budget.tick();
            for (int entry = 0; entry < fed.size(); entry++) {
                mark(fed.place(entry), waiting[fed.place(entry)], missing, fired);
            }
        }
        live = fired.toArray();
    }

    private void mark(int place, int[] waiting, int[] missing, IntList fired) {
        if (!marked[place]) {
            marked[place] = true;
            for (int rule : waiting) {
                if (--missing[rule] == 0) {
                    fired.add(rule);
                }
            }
        }
    }

    boolean mayBeMarked(int place) {
        return marked[place];
    }

    @Override
    public Tokens blocker(Tokens tokens) {
        for (int entry = 0; entry < tokens.size() && tokens.place(entry) < marked.length; entry++) {
            if (!marked[tokens.place(entry)]) {
                return Tokens.of(tokens.place(entry), 1);
            }
        }
        return null;
    }

    @Override
    public int[] liveTransitions() {
        return live;
    }
}
