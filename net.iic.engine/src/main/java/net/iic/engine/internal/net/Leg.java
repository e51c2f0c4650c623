package net.iic.engine.internal.net;

import java.util.List;

/**
 * A plain transition, or a sequence of legs, taken some number of times in a row.
 *
 * @param transition the transition, or -1 for a sequence
 * @param body the sequence, or nothing for a transition
 * @param effect what one round does
 * @param times the number of rounds, at least one
 */
public record Leg(int transition, List<Leg> body, Effect effect, long times) {
    /** Returns a plain rule, fired so many times. */
    public static Leg of(Rule rule, long times) {
        return new Leg(rule.index(), List.of(), rule.effect(), times);
    }

    /** Returns a loop. */
    public static Leg loop(List<Leg> body, long times) {
        return new Leg(-1, List.copyOf(body), effectOf(body), times);
    }

    private static Effect effectOf(List<Leg> legs) {
        if (legs.size() == 1) {
            return legs.get(0).effect.times(legs.get(0).times);
        }
        return effectOf(legs.subList(0, legs.size() / 2)).then(effectOf(legs.subList(legs.size() / 2, legs.size())));
    }

    /** Returns the same leg with another number of rounds. */
    public Leg withTimes(long rounds) {
        return rounds == times ? this : new Leg(transition, body, effect, rounds);
    }

    /** Tells whether one round of this leg takes the same steps as one round of another. */
    public boolean hasSameRound(Leg other) {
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

    /** Tells whether two legs take the same steps. */
    public boolean isSameAs(Leg other) {
        return times == other.times && hasSameRound(other);
    }
}
