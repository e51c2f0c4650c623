package net.iic.engine.internal.forward;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

import net.iic.engine.internal.net.NetState;
import net.iic.engine.internal.net.Question;
import net.iic.engine.internal.net.Rule;
import net.iic.engine.internal.net.Run;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.util.IntList;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Simulator;
import net.iic.engine.model.Step.Fire;
import net.iic.engine.model.Step.Move;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.model.Transition;

/**
 * Random walks under the exact semantics, for the bugs of transfer and channel nets that lie too deep for a
 * breadth-first search. Each walk has its own number of processes, and prefers the transitions fired least so far.
 * If the target asks for many tokens, every other walk starts with as many, and repeats each step while it can.
 */
final class ExactWalk implements ForwardSearch {
    private static final int SHORTEST_WALK = 128;
    private static final int LONGEST_WALK = 1 << 12;
    private static final int MOST_DOUBLINGS = 5;
    private static final long MOST_STEPS = Math.min(1 << 21, Runtime.getRuntime().maxMemory() / 1024);

    private final Question question;
    private final Net net;
    private final List<Rule> rules;
    private final List<Tokens> guards = new ArrayList<>();
    private final Budget budget;
    private final SplittableRandom random;
    private final Restarts restarts = new Restarts();
    private final long[] fired;
    private final IntList candidates = new IntList();
    private final ReachedStates shared;
    private ExactPath path;
    private Simulator state;
    private long length;
    private long largestCount;
    /** How often this walk repeats a step, and how often it is still to repeat the last one. */
    private long burst;
    private long burstLeft;

    ExactWalk(Question question, List<Rule> rules, ReachedStates shared, Budget budget) {
        this.shared = shared;
        this.question = question;
        this.rules = rules;
        this.budget = budget;
        net = question.net().net();
        random = new SplittableRandom(0);
        fired = new long[rules.size()];
        rules.forEach(rule -> guards.add(rule.transition().guard()));
        for (NetState target : question.targets()) {
            for (int entry = 0; entry < target.tokens().size(); entry++) {
                largestCount = Math.max(largestCount, Math.min(MOST_STEPS, target.tokens().count(entry)));
            }
        }
        restart();
    }

    @Override
    public Run advance(long units) {
        for (long end = budget.work() + units; budget.work() < end;) {
            budget.spend(500 + 4L * rules.size() + 20L * question.targets().size());
            if (state.satisfies(question.condition())) {
                return path.toRun();
            }
            if (path.length() >= length || !repeat() && !step()) {
                restart();
            }
        }
        return null;
    }

    private void restart() {
        budget.spend(8L * net.places().size());
        burst = largestCount > SHORTEST_WALK && random.nextBoolean() ? largestCount : 1;
        burstLeft = 0;
        int most = 1 << random.nextInt(MOST_DOUBLINGS);
        Tokens.Builder marking = Tokens.builder();
        for (int index = 0; index < net.places().size(); index++) {
            Place place = net.places().get(index);
            long range = place.most() - place.least();
            long more = burst > 1 ? burst << random.nextInt(2) : random.nextInt(2 * most + 1);
            marking.add(index, place.least() + Math.min(range, more));
        }
        path = new ExactPath(marking.build());
        state = new Simulator(net, path.initial());
        length = burst > 1 ? Math.min(MOST_STEPS, burst * most)
                : Math.min(LONGEST_WALK, SHORTEST_WALK * restarts.next());
    }

    private boolean repeat() {
        if (burstLeft-- <= 0 || !state.canFire(path.last())) {
            return false;
        }
        state.fire(path.last());
        path = path.then(path.last());
        return true;
    }

    private boolean step() {
        candidates.clear();
        for (int position = 0; position < rules.size(); position++) {
            if (has(guards.get(position))) {
                candidates.add(position);
            }
        }
        while (!candidates.isEmpty()) {
            int first = random.nextInt(candidates.size());
            int second = random.nextInt(candidates.size());
            int slot = fired[candidates.get(first)] <= fired[candidates.get(second)] ? first : second;
            Rule rule = rules.get(candidates.get(slot));
            Fire step = new Fire(rule.index(), moves(rule.transition()), state.lossesBefore(rule.index()));
            budget.spend(200 + 100L * rule.transition().transfers().size());
            if (state.canFire(step)) {
                fired[candidates.get(slot)]++;
                state.fire(step);
                path = path.then(step);
                burstLeft = rule.transfers() ? 0 : burst - 1;
                if (burst == 1) {
                    path.publish(state, question, shared, budget);
                }
                return true;
            }
            candidates.swapRemove(slot);
        }
        return false;
    }

    private boolean has(Tokens guard) {
        for (int entry = 0; entry < guard.size(); entry++) {
            if (state.tokens(guard.place(entry)) < guard.count(entry)) {
                return false;
            }
        }
        return true;
    }

    private List<Move> moves(Transition transition) {
        List<Move> moves = new ArrayList<>();
        for (Transfer transfer : transition.transfers()) {
            int choices = transfer.choices().size();
            long left = state.tokens(transfer.source()) - transition.consume().get(transfer.source());
            int offset = random.nextInt(choices);
            for (int turn = 0; choices > 1 && turn < choices && left > 0; turn++) {
                long count = turn + 1 == choices ? left : 1 + random.nextLong(left);
                moves.add(new Move(transfer.source(), (offset + turn) % choices, count));
                left -= count;
            }
        }
        return moves;
    }
}
