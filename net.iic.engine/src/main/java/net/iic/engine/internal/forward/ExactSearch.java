package net.iic.engine.internal.forward;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

import net.iic.engine.internal.net.Markings;
import net.iic.engine.internal.net.Question;
import net.iic.engine.internal.net.Rule;
import net.iic.engine.internal.net.Run;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.util.LongSet;
import net.iic.engine.model.Net;
import net.iic.engine.model.Simulator;
import net.iic.engine.model.Step.Fire;
import net.iic.engine.model.Step.Move;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.model.Transition;

/**
 * Breadth-first search from one initial marking under the exact semantics, for nets that are not plain. Messages are
 * lost only when they are in the way, which loses no run that matters.
 */
public final class ExactSearch implements ForwardSearch {
    private static final long MOST_BYTES = Math.min(128L << 20, Runtime.getRuntime().maxMemory() / 16);
    private static final int MOST_WAYS_TO_TRANSFER = 256;

    private final Question question;
    private final Net net;
    private final List<Rule> rules;
    private final ReachedStates shared;
    private final Budget budget;
    private final long bytesPerState;
    private final Deque<State> queue = new ArrayDeque<>();
    private final LongSet seen = new LongSet();
    private Run.Exact found;

    /** Searches with some of the rules, and publishes its states unless {@code shared} is null. */
    public ExactSearch(Question question, List<Rule> rules, Tokens initial, ReachedStates shared, Budget budget) {
        this.question = question;
        this.rules = rules;
        this.shared = shared;
        this.budget = budget;
        net = question.net().net();
        bytesPerState = 200 + 8L * net.places().size() + 100L * net.channels().size();
        visit(new Simulator(net, initial), new ExactPath(initial));
    }

    @Override
    public Run.Exact advance(long units) {
        long end = budget.work() + units;
        while (found == null && budget.work() < end && !isExhausted()) {
            State state = queue.poll();
            long[] marking = Markings.dense(question.net().sums().extend(state.simulator().marking()),
                    question.net().places());
            budget.spend(100 + 2L * marking.length + 3L * rules.size());
            for (Rule rule : rules) {
                if (found == null && Markings.covers(marking, rule.guard())) {
                    expand(state, rule);
                }
            }
        }
        return found;
    }

    @Override
    public boolean isExhausted() {
        return queue.isEmpty() || seen.size() * bytesPerState > MOST_BYTES;
    }

    private void expand(State state, Rule rule) {
        budget.spend(150);
        Optional<Fire> proposal = state.simulator().propose(rule.index());
        if (proposal.isEmpty()) {
            return;
        }
        for (List<Move> moves : waysToTransfer(rule.transition(), state.simulator())) {
            Fire step = new Fire(rule.index(), moves, proposal.get().lost());
            budget.spend(300 + bytesPerState / 4 + 30L * rule.transition().transfers().size());
            if (found == null && (moves.isEmpty() || state.simulator().canFire(step))) {
                Simulator next = state.simulator().copy();
                next.fire(step);
                visit(next, state.path().then(step));
            }
        }
    }

    private static List<List<Move>> waysToTransfer(Transition transition, Simulator state) {
        List<List<Move>> ways = List.of(List.of());
        for (Transfer transfer : transition.transfers()) {
            long tokens = state.tokens(transfer.source()) - transition.consume().get(transfer.source());
            if (transfer.choices().size() > 1 && tokens > 0) {
                List<List<Move>> extended = new ArrayList<>();
                ways.forEach(way -> share(transfer, 0, tokens, way, extended));
                ways = extended;
            }
        }
        return ways;
    }

    private static void share(Transfer transfer, int first, long tokens, List<Move> moves, List<List<Move>> ways) {
        if (tokens == 0) {
            ways.add(moves);
        }
        for (int choice = first; choice < transfer.choices().size(); choice++) {
            long fewest = choice + 1 == transfer.choices().size() ? Math.max(tokens, 1) : 1;
            for (long count = tokens; count >= fewest && ways.size() < MOST_WAYS_TO_TRANSFER; count--) {
                List<Move> more = new ArrayList<>(moves);
                more.add(new Move(transfer.source(), choice, count));
                share(transfer, choice + 1, tokens - count, more, ways);
            }
        }
    }

    private void visit(Simulator state, ExactPath path) {
        if (!seen.add(hash(state))) {
            return;
        }
        queue.add(new State(state, path));
        budget.spend(20L * question.targets().size());
        if (state.satisfies(question.condition())) {
            found = path.toRun();
        }
        path.publish(state, question, shared, budget);
    }

    private long hash(Simulator state) {
        long hash = 1;
        for (int place = 0; place < net.places().size(); place++) {
            hash = mix(hash + state.tokens(place));
        }
        for (int channel = 0; channel < net.channels().size(); channel++) {
            hash = mix(hash);
            for (int message : state.contents(channel)) {
                hash = mix(hash + message + 1);
                budget.spend(4);
            }
        }
        return hash;
    }

    private static long mix(long number) {
        return (number ^ number >>> 29) * 0x9E3779B97F4A7C15L;
    }

    private record State(Simulator simulator, ExactPath path) {
    }
}
