package net.iic.engine.internal.net;

import java.util.List;

/**
 * A plain transition, or a sequence of segments, taken some number of times in a row.
 *
 * @param transition the transition, or -1 for a sequence
 * @param body the sequence, or nothing for a transition
 * @param effect what one round does
 * @param times the number of rounds, at least one
 */
public record Segment(int transition, List<Segment> body, Effect effect, long times) {
    /** Returns a plain rule, fired so many times. */
    public static Segment of(Rule rule, long times) {
        return new Segment(rule.index(), List.of(), rule.effect(), times);
    }

    /** Returns a loop. */
    public static Segment loop(List<Segment> body, long times) {
        return new Segment(-1, List.copyOf(body), effectOf(body), times);
    }

    private static Effect effectOf(List<Segment> segments) {
        if (segments.size() == 1) {
            return segments.get(0).effect.times(segments.get(0).times);
        }
        return effectOf(segments.subList(0, segments.size() / 2))
                .then(effectOf(segments.subList(segments.size() / 2, segments.size())));
    }

    /** Returns the same segment with another number of rounds. */
    public Segment withTimes(long rounds) {
        return rounds == times ? this : new Segment(transition, body, effect, rounds);
    }

    /** Tells whether one round of this segment takes the same steps as one round of another. */
    public boolean hasSameRound(Segment other) {
        if (transition != other.transition || body.size() != other.body.size()) {
            return false;
        }
        for (int position = 0; position < body.size(); position++) {
            if (!body.get(position).isSameAs(other.body.get(position))) {
                return false;
            }
        }
        return true;
    }

    /** Tells whether two segments take the same steps. */
    public boolean isSameAs(Segment other) {
        return times == other.times && hasSameRound(other);
    }
}
