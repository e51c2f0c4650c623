package net.iic.engine.internal.listing;

import java.util.BitSet;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.model.Step;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transition;
import net.iic.engine.model.Word;

/** Recognises a listing that cannot end: on the way to some state lies a loop that only ever adds. */
final class Pumping {
    private static final int MOST_ANCESTORS = 200;

    private final StateGraph graph;
    private final Firings firings;
    private final Budget budget;
    private final int places;

    Pumping(StateGraph graph, Firings firings, Budget budget) {
        this.graph = graph;
        this.firings = firings;
        this.budget = budget;
        places = graph.net().places().size();
    }

    /** Tells whether such a loop leads from one of a state's nearer ancestors to the state. */
    boolean endsIn(int number) {
        long[] end = graph.state(number);
        int ancestor = graph.parent(number);
        for (int distance = 1; ancestor >= 0 && distance <= MOST_ANCESTORS; distance++) {
            budget.spend(2L * end.length);
            long[] start = graph.state(ancestor);
            if (isBelow(start, end)) {
                return canRepeat(ancestor, number, start, end);
            }
            ancestor = graph.parent(ancestor);
        }
        return false;
    }

    private boolean isBelow(long[] start, long[] end) {
        for (int field = 0; field < start.length; field++) {
            if (field < places ? start[field] > end[field]
                    : !new Word(0, firings.contents(start, field - places))
                            .occursIn(firings.contents(end, field - places))) {
                return false;
            }
        }
        return true;
    }

    /** What has grown must not be tested for few tokens, emptied or received from. */
    private boolean canRepeat(int from, int to, long[] start, long[] end) {
        Path steps = new Path(Tokens.NONE);
        for (int each = to; each != from; each = graph.parent(each)) {
            graph.appendStep(graph.parent(each), each, steps, budget);
        }
        BitSet tested = new BitSet();
        for (Step step : steps.steps()) {
            Transition transition = graph.net().transitions().get(((Step.Fire) step).transition());
            transition.atMost().forEach(ceiling -> tested.set(ceiling.place()));
            transition.transfers().forEach(transfer -> tested.set(transfer.source()));
            transition.receives().forEach(word -> tested.set(places + word.channel()));
        }
        return steps.moves() == steps.steps().size() && tested.stream().allMatch(field -> start[field] == end[field]);
    }
}
