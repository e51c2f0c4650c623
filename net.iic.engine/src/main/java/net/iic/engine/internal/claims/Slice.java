package net.iic.engine.internal.claims;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.iic.engine.evidence.Trace;
import net.iic.engine.internal.checker.Replay;
import net.iic.engine.internal.explain.LoopFolder;
import net.iic.engine.internal.listing.Firings;
import net.iic.engine.internal.listing.TransitionTable;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.util.IntList;
import net.iic.engine.model.Step;
import net.iic.engine.model.Tokens;

/** Cuts a run of fixed effects down to some events and the steps that they depend on. */
final class Slice {
    private final TransitionTable table;
    private final BitSet kept = new BitSet();
    /** For a place: the position of a step, and the tokens that must be there after it. */
    private final Map<Integer, long[]> tokens = new HashMap<>();

    Slice(TransitionTable table) {
        this.table = table;
    }

    /** Keeps the step at a position. */
    void keep(int position) {
        kept.set(position);
    }

    /** Keeps so many tokens on a place after the step at a position, in place of any earlier demand for that place. */
    void keepTokens(int position, int place, long count) {
        tokens.put(place, new long[] {position, count});
    }

    boolean isEmpty() {
        return kept.isEmpty() && tokens.isEmpty();
    }

    /** Goes backwards, and drops each step without which the marking before it still has what later ones need. */
    Trace of(Tokens start, IntList steps, Budget budget) {
        tokens.values().forEach(demand -> kept.set((int) demand[0]));
        long[] marking = new long[table.places()];
        Firings.add(start, 1, marking);
        for (int position = 0; position < kept.length(); position++) {
            Firings.add(table.raised(steps.get(position)), 1, marking);
            Firings.add(table.lowered(steps.get(position)), -1, marking);
        }
        long[] needed = new long[marking.length];
        List<Step> sliced = new ArrayList<>();
        for (int position = kept.length() - 1; position >= 0; position--) {
            budget.tick();
            int transition = steps.get(position);
            Tokens raised = table.raised(transition);
            Firings.add(raised, -1, marking);
            Firings.add(table.lowered(transition), 1, marking);
            boolean matters = kept.get(position) || table.changesCeiling(transition);
            for (int entry = 0; entry < raised.size(); entry++) {
                int place = raised.place(entry);
                long[] demand = kept.get(position) ? tokens.get(place) : null;
                if (demand != null && demand[0] == position) {
                    needed[place] = Math.max(needed[place], demand[1]);
                }
                matters |= needed[place] > marking[place];
            }
            if (matters) {
                sliced.add(new Step.Fire(transition));
                needBefore(transition, table, needed);
            }
        }
        Collections.reverse(sliced);
        return new Trace(start, sliced);
    }

    /** Turns the tokens that are needed after a transition into those that are needed before it. */
    static void needBefore(int transition, TransitionTable table, long[] needed) {
        Tokens raised = table.raised(transition);
        for (int entry = 0; entry < raised.size(); entry++) {
            needed[raised.place(entry)] = Math.max(0, needed[raised.place(entry)] - raised.count(entry));
        }
        Firings.add(table.lowered(transition), 1, needed);
        Tokens guard = table.guard(transition);
        for (int entry = 0; entry < guard.size(); entry++) {
            needed[guard.place(entry)] = Math.max(needed[guard.place(entry)], guard.count(entry));
        }
    }

    /** Returns a short trace that ends with so many tokens on a place, from a run that passes through such a state. */
    static Trace leadingTo(int place, long count, Trace run, Knowledge known, Budget budget) {
        TransitionTable table = known.space().table(budget);
        Replay replay = new Replay(known.net(), run.initial(), budget::tick);
        IntList fixed = new IntList();
        List<Step> steps = new ArrayList<>();
        Deque<Step> ahead = new ArrayDeque<>(run.steps());
        while (replay.marking()[place] < count) {
            Step step = ahead.pop();
            if (step instanceof Step.Repeat loop && loop.times() > 0 && !hasFixedEffect(loop, table)) {
                // Such a loop may pass the peak in any round.
                ahead.push(new Step.Repeat(loop.times() - 1, loop.steps()));
                for (int index = loop.steps().size() - 1; index >= 0; index--) {
                    ahead.push(loop.steps().get(index));
                }
                continue;
            }
            replay.take(step);
            steps.add(step);
            if (step instanceof Step.Fire firing && hasFixedEffect(step, table)) {
                fixed.add(firing.transition());
            }
        }
        if (!steps.isEmpty() && fixed.size() == steps.size()) {
            Slice slice = new Slice(table);
            slice.keepTokens(fixed.size() - 1, place, count);
            steps = slice.of(run.initial(), fixed, budget).steps();
        }
        return new Trace(run.initial(), LoopFolder.fold(steps, budget));
    }

    private static boolean hasFixedEffect(Step step, TransitionTable table) {
        return step instanceof Step.Fire firing ? table.hasFixedEffect(firing.transition()) && firing.lost().isEmpty()
                : ((Step.Repeat) step).steps().stream().allMatch(inner -> hasFixedEffect(inner, table));
    }
}
