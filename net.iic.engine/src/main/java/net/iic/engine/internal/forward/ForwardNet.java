package net.iic.engine.internal.forward;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

import net.iic.engine.internal.net.Effect;
import net.iic.engine.internal.net.Markings;
import net.iic.engine.internal.net.NetState;
import net.iic.engine.internal.net.PlaceIndex;
import net.iic.engine.internal.net.Rule;
import net.iic.engine.internal.net.Run;
import net.iic.engine.internal.net.Segment;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.model.Place;
import net.iic.engine.model.Tokens;

/**
 * The plain part of a question, laid out for running forwards. An open place has as many tokens as a run needs, so it
 * is left out of all guards, effects and goals. A move is a position in the list of effects. Immutable.
 */
public final class ForwardNet {
    final int places;
    final long[] initial;
    final Effect[] effects;
    final Tokens[] goals;
    /** The moves whose guard has a place, those that raise it, and the goals that have it. */
    final int[][] consumers;
    final int[][] producers;
    final int[][] goalsOf;

    /** {@link Place#ANY} on each open place. */
    final Tokens unlimited;

    private final List<Rule> rules = new ArrayList<>();
    private final List<Tokens> targets = new ArrayList<>();
    private final boolean[] open;

    /** Starts from {@code marking}, in which {@link Place#ANY} marks an open place; the array is not kept. */
    public ForwardNet(long[] marking, List<Rule> candidates, List<NetState> basis, Budget budget) {
        places = marking.length;
        initial = marking.clone();
        open = new boolean[places];
        Tokens.Builder openPlaces = Tokens.builder();
        for (int place = 0; place < places; place++) {
            open[place] = marking[place] == Place.ANY;
            initial[place] = open[place] ? 0 : marking[place];
            openPlaces.add(place, open[place] ? Place.ANY : 0);
        }
        unlimited = openPlaces.build();
        List<Effect> moves = new ArrayList<>();
        for (Rule rule : candidates) {
            budget.tick();
            Effect move = closed(rule.effect());
            // More tokens never hurt, so a rule that raises nothing is of no use.
            if (rule.transition().isPlain() && !move.raised().isEmpty()) {
                rules.add(rule);
                moves.add(move);
            }
        }
        List<Tokens> closedTargets = new ArrayList<>();
        for (NetState target : basis) {
            budget.tick();
            if (target.words().isEmpty()) {
                targets.add(target.tokens());
                closedTargets.add(closed(target.tokens()));
            }
        }
        effects = moves.toArray(new Effect[0]);
        goals = closedTargets.toArray(new Tokens[0]);
        consumers = PlaceIndex.of(places, moves, Effect::guard, budget);
        producers = PlaceIndex.of(places, moves, Effect::raised, budget);
        goalsOf = PlaceIndex.of(places, closedTargets, goal -> goal, budget);
    }

    /** Returns an effect without the open places. */
    Effect closed(Effect effect) {
        return new Effect(closed(effect.guard()), closed(effect.lowered()), closed(effect.raised()));
    }

    private Tokens closed(Tokens tokens) {
        Tokens closed = tokens;
        for (int entry = 0; entry < tokens.size(); entry++) {
            if (open[tokens.place(entry)]) {
                closed = closed.with(tokens.place(entry), 0);
            }
        }
        return closed;
    }

    Segment segment(int move, long times) {
        return Segment.of(rules.get(move), times);
    }

    /** Returns the run along a search tree to one of its nodes. */
    Run.Plain runTo(TreeNode node, Tokens target) {
        List<Segment> segments = new ArrayList<>(node.depth);
        for (TreeNode at = node; at.parent != null; at = at.parent) {
            segments.add(segment(at.move, 1));
        }
        Collections.reverse(segments);
        return new Run.Plain(segments, target);
    }

    Tokens target(int goal) {
        return targets.get(goal);
    }

    /** Returns a goal that a marking covers, or -1. */
    int coveredGoal(long[] marking, Budget budget) {
        budget.spend(2L * goals.length);
        for (int goal = 0; goal < goals.length; goal++) {
            if (Markings.covers(marking, goals[goal])) {
                return goal;
            }
        }
        return -1;
    }

    /** Returns a goal that a marking covers thanks to the places just raised, or -1. */
    int coveredGoal(long[] marking, Tokens raised, Budget budget) {
        for (int entry = 0; entry < raised.size(); entry++) {
            for (int goal : goalsOf[raised.place(entry)]) {
                budget.spend(2);
                if (Markings.covers(marking, goals[goal])) {
                    return goal;
                }
            }
        }
        return -1;
    }
}
