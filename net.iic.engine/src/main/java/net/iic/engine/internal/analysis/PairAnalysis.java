package net.iic.engine.internal.analysis;

import java.util.ArrayList;
import java.util.List;

import net.iic.engine.internal.net.CompiledNet;
import net.iic.engine.internal.net.Rule;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.util.IntList;
import net.iic.engine.model.Ceiling;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;

/**
 * Finds pairs of tokens that never coexist, by a forward fixpoint (Kovalyov and Esparza's concurrency relation). A
 * transition may fire if the tokens of its guard may coexist; what it adds then coexists with the bystanders, the
 * tokens that coexist with its whole guard. Transfers carry bystanders along, and a zero test excludes some. Channels
 * and withdrawals are ignored, which only lets more happen.
 *
 * <p>It is quadratic in the places, so it runs in slices, and may be interrupted between any two transitions.
 */
public final class PairAnalysis {
    private static final long LARGEST_MATRIX = Math.min(64L << 20, Runtime.getRuntime().maxMemory() / 8);

    private final CompiledNet net;
    private final int[] candidates;
    private final Pairs pairs;
    private final long[] bystanders;
    /** When each row last changed, and each candidate was last applied; a later change calls for another go. */
    private final long[] changedAt;
    private final long[] appliedAt;
    private final boolean[] isLive;
    private final IntList live = new IntList();
    private long clock = 1;
    private long lastChange = 1;
    private int next;
    private int unchanged;
    private long work;

    private PairAnalysis(CompiledNet net, int[] candidates, int[] rowOf, int rows) {
        this.net = net;
        this.candidates = candidates;
        pairs = new Pairs(rowOf, rows);
        bystanders = new long[pairs.marked.length];
        changedAt = new long[rows];
        appliedAt = new long[candidates.length];
        isLive = new boolean[candidates.length];
        for (int place = 0; place < rowOf.length; place++) {
            if (net.mostInitially(place) > 0) {
                Pairs.set(pairs.marked, rowOf[place]);
            }
        }
        for (int place = 0; place < rowOf.length; place++) {
            if (net.mostInitially(place) > 0) {
                int row = rowOf[place];
                System.arraycopy(pairs.marked, 0, pairs.together[row], 0, bystanders.length);
                pairs.together[row][row >>> 6] ^= net.mostInitially(place) == 1 ? 1L << row : 0;
            }
        }
    }

    /** Prepares the analysis of a net without tracked sums, or returns null if its matrix would be too large. */
    public static PairAnalysis of(CompiledNet net, MarkedPlaces marked) {
        int[] rowOf = new int[net.places()];
        int rows = 0;
        for (int place = 0; place < rowOf.length; place++) {
            rowOf[place] = marked.mayBeMarked(place) ? rows++ : -1;
        }
        return (long) rows * rows / Byte.SIZE > LARGEST_MATRIX ? null
                : new PairAnalysis(net, marked.liveTransitions(), rowOf, rows);
    }

    /** Works for about {@code units}, and returns the facts if the fixpoint is reached, or else null. */
    public Facts advance(long units, Budget budget) {
        long limit = budget.work() + units;
        while (unchanged < candidates.length) {
            if (budget.work() > limit) {
                return null;
            }
            long before = clock;
            Rule rule = net.rules().get(candidates[next]);
            work = 4 + rule.guard().size();
            if (isStale(rule, appliedAt[next])) {
                appliedAt[next] = ++clock;
                consider(rule);
            }
            unchanged = lastChange > before ? 0 : unchanged + 1;
            next = (next + 1) % candidates.length;
            budget.spend(work);
        }
        pairs.live = live.toArray();
        return pairs;
    }

    /** What a plain rule adds depends on the rows of its guard alone; a transfer also carries other rows along. */
    private boolean isStale(Rule rule, long applied) {
        Tokens guard = rule.guard();
        for (int entry = 0; entry < guard.size(); entry++) {
            if (changedAt[pairs.rowOf[guard.place(entry)]] >= applied) {
                return true;
            }
        }
        return (guard.isEmpty() || rule.transfers()) && lastChange >= applied;
    }

    private void consider(Rule rule) {
        if (!isLive[next]) {
            work += (long) rule.guard().size() * rule.guard().size();
            if (pairs.blocker(rule.guard()) != null) {
                return;
            }
            isLive[next] = true;
            live.add(rule.index());
        }
        findBystanders(rule);
        if (rule.transfers()) {
            transfer(rule.transition().transfers());
        }
        appear(rule.effect().raised(), bystanders);
    }

    /** Finds the places that may have a token which the rule does not take away. */
    private void findBystanders(Rule rule) {
        Tokens guard = rule.guard();
        System.arraycopy(pairs.marked, 0, bystanders, 0, bystanders.length);
        for (int entry = 0; entry < guard.size(); entry++) {
            long[] partners = pairs.together[pairs.rowOf[guard.place(entry)]];
            for (int word = 0; word < bystanders.length; word++) {
                bystanders[word] &= partners[word];
            }
        }
        work += (long) (guard.size() + 1) * bystanders.length / 4;
        for (int entry = 0; entry < guard.size(); entry++) {
            if (guard.count(entry) > rule.effect().lowered().get(guard.place(entry))) {
                Pairs.set(bystanders, pairs.rowOf[guard.place(entry)]);
            }
        }
        for (Ceiling ceiling : rule.transition().atMost()) {
            int row = pairs.rowOf[ceiling.place()];
            if (row >= 0 && ceiling.most() <= rule.effect().lowered().get(ceiling.place())) {
                bystanders[row >>> 6] &= ~(1L << row);
            }
        }
    }

    /** Pairs what each moved token becomes with what its partners become, and moves the bystanders likewise. */
    private void transfer(List<Transfer> transfers) {
        List<Transfer> moving = new ArrayList<>(transfers);
        moving.removeIf(transfer -> pairs.rowOf[transfer.source()] < 0
                || !Pairs.has(bystanders, pairs.rowOf[transfer.source()]));
        for (Transfer transfer : moving) {
            long[] partners = pairs.together[pairs.rowOf[transfer.source()]].clone();
            for (int word = 0; word < partners.length; word++) {
                partners[word] &= bystanders[word];
            }
            carry(partners, moving);
            transfer.choices().forEach(choice -> appear(choice, partners));
        }
        carry(bystanders, moving);
    }

    private void carry(long[] places, List<Transfer> moving) {
        work += 8L * moving.size();
        List<Transfer> present = moving.stream().filter(t -> Pairs.has(places, pairs.rowOf[t.source()])).toList();
        for (Transfer transfer : present) {
            int row = pairs.rowOf[transfer.source()];
            places[row >>> 6] &= ~(1L << row);
        }
        for (Transfer transfer : present) {
            for (Tokens choice : transfer.choices()) {
                for (int entry = 0; entry < choice.size(); entry++) {
                    Pairs.set(places, pairs.rowOf[choice.place(entry)]);
                }
            }
        }
    }

    /** Records that some tokens appear at once, while there may be a token on each of {@code others}. */
    private void appear(Tokens tokens, long[] others) {
        for (int entry = 0; entry < tokens.size(); entry++) {
            int row = pairs.rowOf[tokens.place(entry)];
            if (!Pairs.has(pairs.marked, row)) {
                Pairs.set(pairs.marked, row);
                touch(row);
            }
            long[] partners = pairs.together[row];
            for (int word = 0; word < others.length; word++) {
                for (long fresh = others[word] & ~partners[word]; fresh != 0; fresh &= fresh - 1) {
                    join(row, word * Long.SIZE + Long.numberOfTrailingZeros(fresh));
                }
            }
            for (int other = tokens.count(entry) > 1 ? entry : entry + 1; other < tokens.size(); other++) {
                if (!Pairs.has(partners, pairs.rowOf[tokens.place(other)])) {
                    join(row, pairs.rowOf[tokens.place(other)]);
                }
            }
            work += others.length / 2 + tokens.size();
        }
    }

    private void join(int first, int second) {
        Pairs.set(pairs.together[first], second);
        Pairs.set(pairs.together[second], first);
        touch(first);
        touch(second);
        work += 3;
    }

    private void touch(int row) {
        changedAt[row] = clock;
        lastChange = clock;
    }
}
