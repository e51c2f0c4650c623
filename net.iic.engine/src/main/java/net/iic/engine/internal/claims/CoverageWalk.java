package net.iic.engine.internal.claims;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.iic.engine.evidence.Trace;
import net.iic.engine.internal.listing.TransitionTable;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.run.Technique;
import net.iic.engine.model.Step;
import net.iic.engine.model.Tokens;

/**
 * Random walks that look for what has not been seen: a transition that has not fired, or more tokens on a place. One
 * walk can settle thousands of them. Each has its own way to choose, since no single one suits all nets. Walks that
 * are steered to the missing transitions take turns with free ones; the kind that finds more gets more of the work.
 */
final class CoverageWalk implements Technique<Conclusion> {
    private static final int LONGEST_WALK = 1 << 20;
    private static final long FREE_FIRST = 100_000;
    private static final int MOST_FAILED_TRIES = 4;
    private static final long WORK_PER_QUESTION = 500;
    private static final int ANY = Integer.MAX_VALUE;

    private final Knowledge known;
    private final TransitionTable table;
    private final Budget budget;
    private final Aim aim;
    private final Walker walker;
    private final Walker.Pool all;
    private final Walker.Pool unfired;
    private final int[] firings;
    private final SplittableRandom random;
    private final boolean hasOneStart;
    private Slice slice;
    private BitSet wanted;
    private long[] records;
    private int lastNews;
    private int patience;
    private int samples;
    private int latest;
    private long salt;
    private int barrenWalks;
    private Chainer chainer;
    private boolean isSteered;
    private int aimedAt;
    private int triesLeft;
    /** The work of the steered walks less that of the free ones; a walk that finds something counts for less. */
    private long steeredAhead = FREE_FIRST;
    private long workAtStart;
    private long workAtNews;

    CoverageWalk(Knowledge known, Aim aim, long seed, Budget budget) {
        random = new SplittableRandom(seed);
        this.known = known;
        this.aim = aim;
        this.budget = budget;
        table = known.space().table(budget);
        walker = new Walker(table, budget);
        all = walker.pool(IntStream.range(0, table.size()));
        unfired = walker.pool(known.unsettled().stream());
        firings = new int[table.size()];
        hasOneStart = known.net().places().stream().allMatch(place -> place.least() == place.most());
    }

    @Override
    public Optional<Conclusion> advance(long units) {
        for (long end = budget.work() + units; budget.work() < end && !isExhausted();) {
            if (slice == null) {
                begin();
            }
            int transition = isSteered ? steer() : choose();
            if (transition >= 0) {
                fire(transition);
            }
            int length = walker.steps().size();
            if (transition < 0 || !isSteered && length - lastNews > patience || length >= LONGEST_WALK
                    || aim == Aim.SECOND_TOKEN && !slice.isEmpty()) {
                finish();
            }
        }
        return Optional.empty();
    }

    /** Walks are no decision procedure, so they end once they have long found nothing. */
    @Override
    public boolean isExhausted() {
        boolean hasAll = aim == Aim.TRANSITIONS && wanted != null && wanted.isEmpty();
        return slice == null && (hasAll || barrenWalks > 200 + 50L * table.size());
    }

    /** A question to the safety engine settles one transition for about the price of this much walking. */
    @Override
    public double promise() {
        boolean isFresh = budget.work() - workAtNews < WORK_PER_QUESTION * (100L + table.size());
        return aim == Aim.TRANSITIONS && isFresh ? PROGRESSING : 1;
    }

    private void begin() {
        budget.tick();
        slice = new Slice(table);
        wanted = known.unsettled();
        workAtStart = budget.work();
        isSteered = aim == Aim.TRANSITIONS && steeredAhead < 0;
        aimedAt = -1;
        triesLeft = MOST_FAILED_TRIES;
        records = aim == Aim.TRANSITIONS ? null : known.peaks();
        for (int place = 0; aim == Aim.SECOND_TOKEN && place < records.length; place++) {
            records[place] = Math.max(1, records[place]);
        }
        samples = 1 << random.nextInt(4);
        latest = random.nextInt(3) == 0 ? 1 << random.nextInt(4) : ANY;
        salt = random.nextBoolean() ? random.nextLong() | 1 : 0;
        patience = 32 << random.nextInt(Math.min(12, 4 + barrenWalks / 4));
        List<Trace> earlier = aim == Aim.TRANSITIONS && random.nextInt(isSteered ? 4 : 2) == 0
                ? known.firingRuns() : List.of();
        if (earlier.isEmpty()) {
            walker.restart(hasOneStart && !walker.start().isEmpty() ? walker.start()
                    : Walker.someInitial(known.net(), random));
        } else {
            int age = random.nextInt(random.nextBoolean() ? earlier.size() : Math.min(4, earlier.size()));
            resume(earlier.get(earlier.size() - 1 - age));
        }
        lastNews = walker.steps().size();
    }

    /** What was new in a run lies at its end, and more tends to lie beside it. */
    private void resume(Trace run) {
        walker.restart(run.initial());
        int steps = run.steps().size();
        follow(run.steps().subList(0, steps - random.nextInt(random.nextBoolean() ? steps : Math.min(2, steps))));
    }

    private boolean follow(List<Step> steps) {
        for (Step step : steps) {
            if (step instanceof Step.Repeat loop) {
                for (long round = 0; round < loop.times(); round++) {
                    if (!follow(loop.steps())) {
                        return false;
                    }
                }
            } else if (table.hasFixedEffect(((Step.Fire) step).transition())
                    && walker.steps().size() < LONGEST_WALK / 2) {
                walker.fire(((Step.Fire) step).transition());
            } else {
                return false;
            }
        }
        return true;
    }

    private int steer() {
        chainer = chainer == null ? new Chainer(table, walker.start(), random, budget) : chainer;
        int transition = aimedAt < 0 ? -1 : chainer.next(walker.marking());
        while (transition < 0 && !wanted.isEmpty()) {
            triesLeft = aimedAt >= 0 && wanted.get(aimedAt) ? triesLeft - 1 : MOST_FAILED_TRIES;
            aimedAt = -1;
            transition = unfired.draw(random, ANY, true);
            if (transition >= 0 || triesLeft == 0) {
                break;
            }
            aimedAt = wanted.nextSetBit(random.nextInt(wanted.length()));
            chainer.aimAt(aimedAt, 1 << 2 * Integer.numberOfTrailingZeros(random.nextInt() | 16));
            transition = chainer.next(walker.marking());
        }
        return transition;
    }

    /** Of a few samples takes the one that has fired least or, with a salt, the first in a random order. */
    private int choose() {
        int best = unfired.draw(random, ANY, true);
        if (best >= 0) {
            return best;
        }
        for (int sample = 0; sample < samples; sample++) {
            int other = all.draw(random, random.nextInt(8) == 0 ? ANY : latest, false);
            best = best < 0 || rank(other) < rank(best) ? other : best;
        }
        return best;
    }

    private long rank(int transition) {
        return salt == 0 ? firings[transition] : (transition + 1) * salt;
    }

    private void fire(int transition) {
        walker.fire(transition);
        firings[transition]++;
        int length = walker.steps().size();
        if (aim == Aim.TRANSITIONS) {
            if (wanted.get(transition)) {
                wanted.clear(transition);
                slice.keep(length - 1);
                workAtNews = budget.work();
                lastNews = length;
            }
            return;
        }
        Tokens raised = table.raised(transition);
        for (int entry = 0; entry < raised.size(); entry++) {
            int place = raised.place(entry);
            if (walker.marking()[place] > records[place]) {
                // An unbounded place would never stop being news.
                lastNews = records[place] < 2 ? length : lastNews;
                records[place] = walker.marking()[place];
                slice.keepTokens(length - 1, place, records[place]);
            }
        }
    }

    private void finish() {
        barrenWalks = slice.isEmpty() ? barrenWalks + 1 : barrenWalks / 2;
        if (!slice.isEmpty()) {
            known.learnRun(slice.of(walker.start(), walker.steps(), budget), budget);
        }
        steeredAhead += (budget.work() - workAtStart) / (slice.isEmpty() ? 1 : 4) * (isSteered ? 1 : -1);
        slice = null;
    }

    /** What counts as new. */
    enum Aim { TRANSITIONS, SECOND_TOKEN, TOKENS }
}
