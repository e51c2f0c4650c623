package net.iic.engine.internal.exact;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.iic.engine.internal.net.Rule;
import net.iic.engine.model.Ceiling;
import net.iic.engine.model.Step;
import net.iic.engine.model.Tokens;

/** For a sequence of steps with fixed effects: the range that each place must start in, and what it gains. */
final class LoopSummary {
    private final Map<Integer, Range> ranges = new HashMap<>();

    /** Takes firings, and loops of one firing. */
    LoopSummary(List<Step> round, List<Rule> rules) {
        for (Step step : round) {
            long times = timesOf(step);
            Rule rule = rules.get(transitionOf(step));
            require(rule);
            if (times > 1) {
                apply(rule, times - 1);
                require(rule);
            }
            apply(rule, 1);
        }
    }

    static int transitionOf(Step step) {
        return ((Step.Fire) (step instanceof Step.Repeat loop ? loop.steps().get(0) : step)).transition();
    }

    static long timesOf(Step step) {
        return step instanceof Step.Repeat loop ? loop.times() : 1;
    }

    /** Returns how many rounds, up to {@code most}, can be taken from a marking. */
    long repeatable(long[] tokens, long most) {
        long rounds = most;
        for (Map.Entry<Integer, Range> entry : ranges.entrySet()) {
            Range range = entry.getValue();
            long now = tokens[entry.getKey()];
            if (now < range.least || now > range.most) {
                return 0;
            }
            if (range.gain != 0) {
                long room = range.gain < 0 ? now - range.least : range.most - now;
                rounds = Math.min(rounds - 1, room / Math.abs(range.gain)) + 1;
            }
        }
        return rounds;
    }

    private void require(Rule rule) {
        Tokens guard = rule.guard();
        for (int entry = 0; entry < guard.size(); entry++) {
            Range range = range(guard.place(entry));
            range.least = Math.max(range.least, Math.subtractExact(guard.count(entry), range.gain));
        }
        for (Ceiling ceiling : rule.transition().atMost()) {
            Range range = range(ceiling.place());
            range.most = Math.min(range.most, Math.subtractExact(ceiling.most(), range.gain));
        }
    }

    private void apply(Rule rule, long times) {
        add(rule.effect().lowered(), -times);
        add(rule.effect().raised(), times);
    }

    private void add(Tokens tokens, long factor) {
        for (int entry = 0; entry < tokens.size(); entry++) {
            Range range = range(tokens.place(entry));
            range.gain = Math.addExact(range.gain, Math.multiplyExact(factor, tokens.count(entry)));
        }
    }

    private Range range(int place) {
        Range range = ranges.get(place);
        if (range == null) {
            range = new Range();
            ranges.put(place, range);
        }
        return range;
    }

    /** What the steps so far ask of one place, and do to it. */
    private static final class Range {
        private long least;
        private long most = Long.MAX_VALUE;
        private long gain;
    }
}
