package net.iic.engine.testing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

import net.iic.engine.model.Condition;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Simulator;
import net.iic.engine.model.Step.Fire;
import net.iic.engine.model.Step.Move;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.model.Transition;

/**
 * The reachable states of a small net, found naively: every choice of every token, and the loss of any message.
 *
 * @param states the states seen, nearest first
 * @param complete whether there are no others
 */
public record Exploration(List<Simulator> states, boolean complete) {
    private static final int MOST_STATES = 300;
    private static final int MOST_EXTRA_TOKENS = 2;
    private static final int MOST_TOKENS_AND_MESSAGES = 12;

    /** Explores until there is nothing new, or too much. */
    public static Exploration of(Net net) {
        List<Simulator> states = new ArrayList<>();
        Set<List<Object>> seen = new HashSet<>();
        Consumer<Simulator> visit = state -> {
            List<Object> key = new ArrayList<>(List.of(state.marking()));
            IntStream.range(0, net.channels().size()).forEach(channel -> key.add(state.contents(channel)));
            if (seen.add(key)) {
                states.add(state);
            }
        };
        initialMarkings(net, 0, Tokens.NONE, marking -> visit.accept(new Simulator(net, marking)));
        boolean complete = net.places().stream().allMatch(place -> place.most() - place.least() <= MOST_EXTRA_TOKENS);
        for (int next = 0; next < states.size(); next++) {
            if (states.size() > MOST_STATES || size(states.get(next), net) > MOST_TOKENS_AND_MESSAGES) {
                complete = false;
            } else {
                successors(net, states.get(next), visit);
            }
        }
        return new Exploration(states, complete);
    }

    /** Tells whether a state that was seen satisfies a condition. */
    public boolean reaches(Condition target) {
        return states.stream().anyMatch(state -> state.satisfies(target));
    }

    private static long size(Simulator state, Net net) {
        return state.marking().total() + IntStream.range(0, net.channels().size())
                .map(channel -> state.contents(channel).size()).sum();
    }

    private static void initialMarkings(Net net, int index, Tokens chosen, Consumer<Tokens> visit) {
        if (index == net.places().size()) {
            visit.accept(chosen);
            return;
        }
        Place place = net.places().get(index);
        for (long count = place.least(); count <= Math.min(place.most(), place.least() + MOST_EXTRA_TOKENS); count++) {
            initialMarkings(net, index + 1, chosen.with(index, count), visit);
        }
    }

    private static void successors(Net net, Simulator state, Consumer<Simulator> visit) {
        for (int channel = 0; channel < net.channels().size(); channel++) {
            for (int position = 0; position < state.contents(channel).size(); position++) {
                Simulator next = state.copy();
                next.lose(channel, position);
                visit.accept(next);
            }
        }
        for (int index = 0; index < net.transitions().size(); index++) {
            for (List<Move> moves : choices(net.transitions().get(index), state)) {
                Fire step = new Fire(index, moves, List.of());
                if (state.canFire(step)) {
                    Simulator next = state.copy();
                    next.fire(step);
                    visit.accept(next);
                }
            }
        }
    }

    /** Lets one token after the other choose; in ascending order, since tokens have no identity. */
    private static List<List<Move>> choices(Transition transition, Simulator state) {
        List<List<Move>> ways = List.of(List.of());
        for (Transfer transfer : transition.transfers()) {
            long tokens = state.tokens(transfer.source()) - transition.consume().get(transfer.source());
            for (int token = 0; token < tokens && transfer.choices().size() > 1; token++) {
                List<List<Move>> longer = new ArrayList<>();
                for (List<Move> way : ways) {
                    int first = token == 0 ? 0 : way.get(way.size() - 1).choice();
                    for (int choice = first; choice < transfer.choices().size(); choice++) {
                        longer.add(new ArrayList<>(way));
                        longer.get(longer.size() - 1).add(new Move(transfer.source(), choice, 1));
                    }
                }
                ways = longer;
            }
        }
        return ways;
    }
}
