package net.iic.engine.internal.exact;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.iic.engine.internal.logic.Circuit;
import net.iic.engine.internal.logic.Encoder;
import net.iic.engine.internal.logic.LinearForm;
import net.iic.engine.internal.logic.Literals;
import net.iic.engine.internal.net.Effect;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.util.IntList;
import net.iic.engine.model.Tokens;

/**
 * What each transition gains towards one way of making the target true. A token is worth more the fewer steps it is
 * from a place that must rise, and is a burden on a place that must fall.
 */
final class Gradient {
    private static final double WORTH_PER_STEP = 0.6;

    private final Target target;
    private final Budget budget;
    private final IntList[] producers;
    private final double[] worth;
    private final IntList wanted = new IntList();

    Gradient(Target target, Budget budget) {
        this.target = target;
        this.budget = budget;
        worth = new double[target.circuit.places()];
        producers = new IntList[worth.length];
        for (int transition : target.live) {
            Tokens fed = target.rules.get(transition).fed();
            budget.spend(6 + 4L * fed.size());
            for (int entry = 0; entry < fed.size(); entry++) {
                int place = fed.place(entry);
                producers[place] = producers[place] == null ? new IntList() : producers[place];
                producers[place].add(transition);
            }
        }
    }

    /** Picks a part of each disjunction at random, and aims at the result. */
    void aim(SplittableRandom random) {
        Arrays.fill(worth, 0);
        budget.spend(worth.length / 4);
        wanted.clear();
        want(target.root, random);
        boolean[] seen = new boolean[target.rules.size()];
        for (int next = 0; next < wanted.size(); next++) {
            int place = wanted.get(next);
            for (int index = 0; producers[place] != null && index < producers[place].size(); index++) {
                int transition = producers[place].get(index);
                budget.spend(2);
                if (!seen[transition] && worth[place] > 0) {
                    seen[transition] = true;
                    passBack(target.rules.get(transition).guard(), worth[place] * WORTH_PER_STEP);
                }
            }
        }
    }

    private void passBack(Tokens guard, double share) {
        budget.spend(3L * guard.size());
        for (int entry = 0; entry < guard.size(); entry++) {
            if (worth[guard.place(entry)] == 0) {
                worth[guard.place(entry)] = share / guard.size();
                wanted.add(guard.place(entry));
            }
        }
    }

    private void want(int literal, SplittableRandom random) {
        budget.spend(6);
        Circuit.Node node = target.circuit.node(Literals.variable(literal));
        boolean positive = Literals.isPositive(literal);
        if (node.form() >= 0) {
            LinearForm sum = target.circuit.form(node.form());
            for (int entry = 0; entry < sum.size(); entry++) {
                worth[sum.place(entry)] += positive ? sum.weight(entry) : -sum.weight(entry);
                wanted.add(sum.place(entry));
            }
        } else if (node.atom() == Encoder.Deadlock.ATOM && positive) {
            wantDeadlock();
        } else if (node.inputs() != null && positive) {
            for (int input : node.inputs()) {
                want(input, random);
            }
        } else if (node.inputs() != null && node.inputs().length > 0) {
            want(Literals.not(node.inputs()[random.nextInt(node.inputs().length)]), random);
        }
    }

    /** A token is a burden as far as it helps to enable transitions. */
    private void wantDeadlock() {
        for (int transition : target.live) {
            Tokens guard = target.rules.get(transition).guard();
            budget.spend(4 + 2L * guard.size());
            for (int entry = 0; entry < guard.size(); entry++) {
                worth[guard.place(entry)] -= 1.0 / guard.size();
            }
        }
    }

    double gain(int transition) {
        Effect effect = target.rules.get(transition).effect();
        budget.spend(4 + effect.raised().size() + effect.lowered().size());
        return weigh(effect.raised()) - weigh(effect.lowered());
    }

    private double weigh(Tokens tokens) {
        double sum = 0;
        for (int entry = 0; entry < tokens.size(); entry++) {
            sum += tokens.count(entry) * worth[tokens.place(entry)];
        }
        return sum;
    }
}
