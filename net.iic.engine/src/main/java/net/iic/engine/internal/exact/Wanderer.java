package net.iic.engine.internal.exact;

import java.util.SplittableRandom;
import net.iic.engine.internal.run.Budget;

/** Extends a walk at random. Each step is the best of a few enabled transitions, by an idea of the best that varies. */
final class Wanderer {
    private static final int STEPS_PER_LOSS = 8;
    private static final int ALL = 0;
    private static final Preference[] PREFERENCES = Preference.values();

    private final Walk walk;
    private final SplittableRandom random;
    private final Budget budget;
    private final long[] fired;
    private Gradient gradient;
    private Preference preference = Preference.RARE;
    private int sample = 2;
    private int bulkBits;

    Wanderer(Walk walk, SplittableRandom random, Budget budget) {
        this.walk = walk;
        this.random = random;
        this.budget = budget;
        fired = new long[walk.explorer.target.rules.size()];
    }

    /** Draws a new idea of the best step. */
    void vary() {
        preference = PREFERENCES[random.nextInt(PREFERENCES.length)];
        sample = 1 << random.nextInt(6);
        bulkBits = random.nextBoolean() ? 0 : 1 + random.nextInt(20);
        if (preference == Preference.GAIN) {
            gradient = gradient == null ? new Gradient(walk.explorer.target, budget) : gradient;
            gradient.aim(random);
            sample = random.nextInt(3) == 0 ? ALL : sample;
        }
    }

    /** Takes one step, and tells whether there was one. */
    boolean step() {
        if (walk.explorer.target.profitsFromLosses() && random.nextInt(STEPS_PER_LOSS) == 0) {
            walk.loseMessage();
            return true;
        }
        int transition = sample == ALL ? chooseFromAll() : choose();
        if (transition >= 0) {
            walk.fire(transition, bulkBits == 0 ? 1 : 1 + random.nextLong(1L << bulkBits));
            fired[transition]++;
        }
        return transition >= 0;
    }

    /** A little noise lets transitions with nearly the same gain take turns. */
    private int chooseFromAll() {
        int best = -1;
        double bestScore = 0;
        for (int transition : walk.explorer.enabled.toArray()) {
            double score = gradient.gain(transition) * (1 + random.nextDouble()) + random.nextDouble() * 1e-30;
            if (best < 0 || score > bestScore) {
                best = transition;
                bestScore = score;
            }
        }
        return best;
    }

    private int choose() {
        EnabledSet enabled = walk.explorer.enabled;
        int best = -1;
        double bestScore = 0;
        for (int drawn = random.nextInt(sample); drawn >= 0 && enabled.size() > 0;) {
            int position = random.nextInt(enabled.size());
            int transition = enabled.draw(position);
            if (transition >= 0) {
                drawn--;
                double score = preference == Preference.GAIN ? gradient.gain(transition)
                        : preference == Preference.RARE ? -fired[transition] : position;
                if (best < 0 || score > bestScore) {
                    best = transition;
                    bestScore = score;
                }
            }
        }
        return best;
    }

    private enum Preference {
        /** The transition that has fired least. */
        RARE,
        /** The one that moves tokens nearest to the target. */
        GAIN,
        /** The one enabled last, which keeps one process running. */
        RECENT
    }
}
