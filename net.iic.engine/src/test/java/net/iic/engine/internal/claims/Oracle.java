package net.iic.engine.internal.claims;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Net;
import net.iic.engine.model.Simulator;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Workflow;
import net.iic.engine.testing.Exploration;

/** Decides claims about a finite net by their definitions, on the states that {@link Exploration} finds. */
final class Oracle {
    private final Net net;
    private final List<Simulator> states;

    Oracle(Net net, List<Simulator> states) {
        this.net = net;
        this.states = states;
    }

    boolean holds(Claim claim) {
        if (claim instanceof Claim.Safe) {
            return IntStream.range(0, net.places().size()).allMatch(place -> bound(Tokens.of(place, 1)) <= 1);
        } else if (claim instanceof Claim.QuasiLive) {
            return dead().isEmpty();
        } else if (claim instanceof Claim.AlwaysPossible liveness) {
            return futures().allMatch(future -> future.reaches(liveness.goal()));
        } else if (claim instanceof Claim.Live) {
            return futures().allMatch(future -> future.dead().isEmpty());
        } else if (claim instanceof Claim.Sound) {
            return dead().isEmpty() && holds(new Claim.AlwaysPossible("", Workflow.of(net).finalState()));
        }
        return !(claim instanceof Claim.Reachability safety) || !reaches(safety.target());
    }

    long bound(Tokens sum) {
        return states.stream().mapToLong(state -> IntStream.range(0, sum.size())
                .mapToLong(entry -> sum.count(entry) * state.tokens(sum.place(entry))).sum()).max().orElseThrow();
    }

    List<Integer> dead() {
        return IntStream.range(0, net.transitions().size()).filter(each -> !reaches(new Formula.Enabled(each))).boxed()
                .toList();
    }

    private boolean reaches(Formula goal) {
        return states.stream().anyMatch(state -> state.holds(goal));
    }

    /** Any state can lose all its messages, so those with empty channels have the poorest futures. */
    private Stream<Oracle> futures() {
        return states.stream().map(Simulator::marking).distinct()
                .map(marking -> new Oracle(net, Exploration.of(net.startingWith(marking)).states()));
    }
}
