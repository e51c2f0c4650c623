package net.iic.engine.internal.safety;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Net;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Word;

/** Small random formulas with every kind of atom, the same for the same seed. */
final class RandomFormulas {
    private final Net net;
    private final SplittableRandom random;

    RandomFormulas(Net net, long seed) {
        this.net = net;
        random = new SplittableRandom(seed);
    }

    /** Conjunctions are favoured, or nearly every target would be reached at once. */
    Formula next(int depth) {
        int kind = random.nextInt(depth == 0 ? 6 : 14);
        if (kind >= 7) {
            List<Formula> parts = new ArrayList<>();
            for (int count = 2 + random.nextInt(2); count > 0; count--) {
                parts.add(next(depth - 1));
            }
            return kind < 12 ? new Formula.All(parts) : new Formula.Any(parts);
        }
        if (kind == 6) {
            return new Formula.Not(next(depth - 1));
        }
        if (kind == 5) {
            return random.nextBoolean() ? new Formula.Deadlock()
                    : new Formula.Enabled(random.nextInt(net.transitions().size()));
        }
        if (kind == 4 && !net.channels().isEmpty()) {
            List<Integer> messages = random.ints(1 + random.nextInt(2), 0, 2).boxed().toList();
            Formula contains = new Formula.Contains(new Word(random.nextInt(net.channels().size()), messages));
            return random.nextInt(3) == 0 ? new Formula.Not(contains) : contains;
        }
        Formula.Relation relation = Formula.Relation.values()[random.nextInt(6)];
        return new Formula.Comparison(sum(1 + random.nextInt(2)), relation, sum(random.nextInt(4) / 3),
                random.nextInt(4));
    }

    private Tokens sum(int places) {
        Tokens.Builder sum = Tokens.builder();
        random.ints(places, 0, net.places().size()).forEach(place -> sum.add(place, 1 + random.nextInt(5) / 4));
        return sum.build();
    }
}
