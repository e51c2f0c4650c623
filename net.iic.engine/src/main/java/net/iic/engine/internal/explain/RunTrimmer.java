package net.iic.engine.internal.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

import net.iic.engine.internal.net.CompiledNet;
import net.iic.engine.internal.net.Effect;
import net.iic.engine.internal.net.Markings;
import net.iic.engine.internal.net.Run;
import net.iic.engine.internal.net.Segment;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.model.Tokens;

/** Drops the needless steps of a plain run, and the initial tokens that only they needed. */
final class RunTrimmer {
    private static final int MOST_PASSES = 8;
    private static final long WORK_FOR_TRIALS = 1_000_000;

    private final CompiledNet net;
    private final Tokens target;
    private final Budget budget;
    private List<Segment> segments;

    private RunTrimmer(CompiledNet net, Run.Plain run, Budget budget) {
        this.net = net;
        this.budget = budget;
        target = run.target();
        segments = run.segments();
    }

    static Run.Plain trim(CompiledNet net, Run.Plain run, Budget budget) {
        RunTrimmer trimmer = new RunTrimmer(net, run, budget);
        trimmer.peelLastRound();
        int before = Integer.MAX_VALUE;
        for (int pass = 0; pass < MOST_PASSES && trimmer.segments.size() < before; pass++) {
            before = trimmer.segments.size();
            trimmer.slice();
            trimmer.cutCycles();
        }
        if (trimmer.leaveOutByTrial()) {
            trimmer.slice();
        }
        return new Run.Plain(trimmer.segments, run.target());
    }

    /** Returns the least initial marking from which a run works. */
    static Tokens initial(CompiledNet net, Run.Plain run, Budget budget) {
        long[] needed = Markings.dense(run.target(), net.places());
        for (int position = run.segments().size() - 1; position >= 0; position--) {
            budget.tick();
            regress(needed, run.segments().get(position).effect(), run.segments().get(position).times());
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

    /** The target may be reached in the middle of a loop's last round, and slicing sees only whole rounds. */
    private void peelLastRound() {
        for (int last = segments.size() - 1; last >= 0 && segments.get(last).transition() < 0;) {
            segments = new ArrayList<>(segments);
            Segment loop = segments.remove(last);
            if (loop.times() > 1) {
                segments.add(loop.withTimes(loop.times() - 1));
            }
            segments.addAll(loop.body());
            last = segments.size() - 1;
        }
    }

    private long[] start() {
        budget.spend(4L * net.places());
        return Markings.dense(net.sums().extend(initial(net, new Run.Plain(segments, target), budget)), net.places());
    }

    /** Goes backwards, and keeps of each segment only the rounds that bring tokens which the rest needs. */
    private void slice() {
        long[] marking = start();
        for (Segment segment : segments) {
            budget.tick();
            Markings.apply(marking, segment.effect(), segment.times());
        }
        long[] needed = Markings.dense(target, net.places());
        List<Segment> kept = new ArrayList<>();
        for (int position = segments.size() - 1; position >= 0; position--) {
            budget.tick();
            Segment segment = segments.get(position);
            Markings.apply(marking, segment.effect(), -segment.times());
            Tokens raised = segment.effect().raised();
            long times = 0;
            for (int entry = 0; entry < raised.size(); entry++) {
                long missing = needed[raised.place(entry)] - marking[raised.place(entry)];
                times = missing <= 0 ? times : Math.max(times, (missing - 1) / raised.count(entry) + 1);
            }
            if (times > 0) {
                regress(needed, segment.effect(), times);
                kept.add(segment.withTimes(times));
            }
        }
        Collections.reverse(kept);
        segments = kept;
    }

    /** Removes each stretch that ends in the marking in which it began. */
    private void cutCycles() {
        long[] hashOfPlace = new SplittableRandom(0).longs(net.places()).toArray();
        List<Segment> kept = new ArrayList<>();
        List<Long> hashes = new ArrayList<>(List.of(0L));
        Map<Long, Integer> lengthAt = new HashMap<>(Map.of(0L, 0));
        long hash = 0;
        for (Segment segment : segments) {
            budget.spend(100);
            hash += segment.times() * segment.effect().hash(hashOfPlace);
            Integer earlier = lengthAt.putIfAbsent(hash, kept.size() + 1);
            if (earlier == null) {
                kept.add(segment);
                hashes.add(hash);
            }
            while (earlier != null && kept.size() > earlier) {
                kept.remove(kept.size() - 1);
                lengthAt.remove(hashes.remove(hashes.size() - 1));
            }
        }
        // Equal hashes are almost surely equal markings, but only a replay is sure.
        if (kept.size() < segments.size() && replay(start(), kept).size() == kept.size()) {
            segments = kept;
        }
    }

    /** Leaves out one segment at a time, with all that cannot fire without it; this finds detours that interleave. */
    private boolean leaveOutByTrial() {
        long end = budget.work() + WORK_FOR_TRIALS;
        int length = segments.size();
        long[] marking = start();
        for (int position = 0; position < segments.size() && budget.work() < end;) {
            List<Segment> rest = replay(marking, segments.subList(position + 1, segments.size()));
            if (rest.isEmpty()) {
                Markings.apply(marking, segments.get(position).effect(), segments.get(position).times());
                position++;
            } else {
                segments = new ArrayList<>(segments.subList(0, position));
                segments.addAll(rest);
            }
        }
        return segments.size() < length;
    }

    /** Returns those of some segments that can fire in full, if they end above the target; else nothing. */
    private List<Segment> replay(long[] marking, List<Segment> candidates) {
        List<Segment> fired = new ArrayList<>();
        for (Segment segment : candidates) {
            budget.spend(20);
            if (Markings.possible(marking, segment.effect(), segment.times()) == segment.times()) {
                Markings.apply(marking, segment.effect(), segment.times());
                fired.add(segment);
            }
        }
        boolean arrives = Markings.covers(marking, target);
        for (int position = fired.size() - 1; position >= 0; position--) {
            Markings.apply(marking, fired.get(position).effect(), -fired.get(position).times());
        }
        return arrives ? fired : List.of();
    }
}
