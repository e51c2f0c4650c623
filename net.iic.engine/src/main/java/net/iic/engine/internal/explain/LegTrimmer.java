package net.iic.engine.internal.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

import net.iic.engine.internal.net.CompiledNet;
import net.iic.engine.internal.net.Effect;
import net.iic.engine.internal.net.Leg;
import net.iic.engine.internal.net.Markings;
import net.iic.engine.internal.net.Run;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.model.Tokens;

/** Drops the needless steps of a plain run, and the initial tokens that only they needed. */
final class LegTrimmer {
    private static final int MOST_PASSES = 8;
    private static final long WORK_FOR_TRIALS = 1_000_000;

    private final CompiledNet net;
    private final Tokens target;
    private final Budget budget;
    private List<Leg> legs;

    private LegTrimmer(CompiledNet net, Run.Plain run, Budget budget) {
        this.net = net;
        this.budget = budget;
        target = run.target();
        legs = run.legs();
    }

    static Run.Plain trim(CompiledNet net, Run.Plain run, Budget budget) {
        LegTrimmer trimmer = new LegTrimmer(net, run, budget);
        int before = Integer.MAX_VALUE;
        for (int pass = 0; pass < MOST_PASSES && trimmer.legs.size() < before; pass++) {
            before = trimmer.legs.size();
            trimmer.slice();
            trimmer.cutCycles();
        }
        if (trimmer.leaveOutByTrial()) {
            trimmer.slice();
        }
        return new Run.Plain(trimmer.legs, run.target());
    }

    /** Returns the least initial marking from which a run works. */
    static Tokens initial(CompiledNet net, Run.Plain run, Budget budget) {
        long[] needed = Markings.dense(run.target(), net.places());
        for (int position = run.legs().size() - 1; position >= 0; position--) {
            budget.tick();
            regress(needed, run.legs().get(position).effect(), run.legs().get(position).times());
        }
        return net.initialCovering(Tokens.ofDense(needed));
    }

    private static void regress(long[] needed, Effect effect, long times) {
        Markings.apply(needed, effect, -times);
        for (int entry = 0; entry < effect.raised().size(); entry++) {
            needed[effect.raised().place(entry)] = Math.max(0, needed[effect.raised().place(entry)]);
        }
        for (int entry = 0; entry < effect.guard().size(); entry++) {
            int place = effect.guard().place(entry);
            long drained = times == 1 ? 0 : (times - 1) * effect.lowered().get(place);
            needed[place] = Math.max(needed[place], Math.addExact(effect.guard().count(entry), drained));
        }
    }

    private long[] start() {
        budget.spend(4L * net.places());
        return Markings.dense(net.sums().extend(initial(net, new Run.Plain(legs, target), budget)), net.places());
    }

    /** Goes backwards, and keeps of each leg only the rounds that bring tokens which the rest needs. */
    private void slice() {
        long[] marking = start();
        for (Leg leg : legs) {
            budget.tick();
            Markings.apply(marking, leg.effect(), leg.times());
        }
        long[] needed = Markings.dense(target, net.places());
        List<Leg> kept = new ArrayList<>();
        for (int position = legs.size() - 1; position >= 0; position--) {
            budget.tick();
            Leg leg = legs.get(position);
            Markings.apply(marking, leg.effect(), -leg.times());
            Tokens raised = leg.effect().raised();
            long times = 0;
            for (int entry = 0; entry < raised.size(); entry++) {
                long missing = needed[raised.place(entry)] - marking[raised.place(entry)];
                times = missing <= 0 ? times : Math.max(times, (missing - 1) / raised.count(entry) + 1);
            }
            if (times > 0) {
                regress(needed, leg.effect(), times);
                kept.add(leg.withTimes(times));
            }
        }
        Collections.reverse(kept);
        legs = kept;
    }

    /** Removes each stretch that ends in the marking in which it began. */
    private void cutCycles() {
        long[] hashOfPlace = new SplittableRandom(0).longs(net.places()).toArray();
        List<Leg> kept = new ArrayList<>();
        List<Long> hashes = new ArrayList<>(List.of(0L));
        Map<Long, Integer> lengthAt = new HashMap<>(Map.of(0L, 0));
        long hash = 0;
        for (Leg leg : legs) {
            budget.spend(100);
            hash += leg.times() * leg.effect().hash(hashOfPlace);
            Integer earlier = lengthAt.putIfAbsent(hash, kept.size() + 1);
            if (earlier == null) {
                kept.add(leg);
                hashes.add(hash);
            }
            while (earlier != null && kept.size() > earlier) {
                kept.remove(kept.size() - 1);
                lengthAt.remove(hashes.remove(hashes.size() - 1));
            }
        }
        // Equal hashes are almost surely equal markings, but only a replay is sure.
        if (kept.size() < legs.size() && replay(start(), kept).size() == kept.size()) {
            legs = kept;
        }
    }

    /** Leaves out one leg at a time, with all that cannot fire without it; this finds detours that interleave. */
    private boolean leaveOutByTrial() {
        long end = budget.work() + WORK_FOR_TRIALS;
        int length = legs.size();
        long[] marking = start();
        for (int position = 0; position < legs.size() && budget.work() < end;) {
            List<Leg> rest = replay(marking, legs.subList(position + 1, legs.size()));
            if (rest.isEmpty()) {
                Markings.apply(marking, legs.get(position).effect(), legs.get(position).times());
                position++;
            } else {
                legs = new ArrayList<>(legs.subList(0, position));
                legs.addAll(rest);
            }
        }
        return legs.size() < length;
    }

    /** Returns those of some legs that can fire in full, if they end above the target; else nothing. */
    private List<Leg> replay(long[] marking, List<Leg> candidates) {
        List<Leg> fired = new ArrayList<>();
        for (Leg leg : candidates) {
            budget.spend(20);
            if (Markings.possible(marking, leg.effect(), leg.times()) == leg.times()) {
                Markings.apply(marking, leg.effect(), leg.times());
                fired.add(leg);
            }
        }
        boolean arrives = Markings.covers(marking, target);
        for (int position = fired.size() - 1; position >= 0; position--) {
            Markings.apply(marking, fired.get(position).effect(), -fired.get(position).times());
        }
        return arrives ? fired : List.of();
    }
}
