package net.iic.engine.internal.forward;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;

import net.iic.engine.internal.net.Effect;
import net.iic.engine.internal.net.Markings;
import net.iic.engine.internal.net.NetState;
import net.iic.engine.internal.net.PlaceIndex;
import net.iic.engine.internal.net.Run;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.util.IntList;
import net.iic.engine.internal.util.IntSet;
import net.iic.engine.internal.util.LongSet;
import net.iic.engine.model.Tokens;

/**
 * Visits each reachable marking once, breadth first, or the most novel first. It stores no markings: one dense marking
 * walks along the tree, undoing and redoing moves.
 */
public final class TreeSearch implements ForwardSearch {
    private static final int BYTES_PER_NODE = 72;
    private static final long MOST_NODES = Math.min(1 << 20, Runtime.getRuntime().maxMemory() / 8 / BYTES_PER_NODE);

    private final ForwardNet net;
    private final Budget budget;
    private final Novelty novelty;
    private final ReachedStates shared;
    private final long[] tokens;
    private final IntSet marked;
    /** Each move is listed under one place of its guard; those without a guard under one more place. */
    private final int[][] watchers;
    private final long[] hashOfMove;
    private final List<Deque<TreeNode>> queues = new ArrayList<>();
    private final IntList enabled = new IntList();
    private final IntList path = new IntList();
    private LongSet seen = new LongSet();
    private TreeNode at = new TreeNode(null, -1, 0);

    private TreeSearch(ForwardNet net, Novelty novelty, ReachedStates shared, Budget budget) {
        this.net = net;
        this.budget = budget;
        this.novelty = novelty;
        this.shared = shared;
        tokens = net.initial.clone();
        marked = new IntSet(net.places);
        SplittableRandom random = new SplittableRandom(0);
        long[] hashOfPlace = new long[net.places];
        for (int place = 0; place < tokens.length; place++) {
            hashOfPlace[place] = random.nextLong();
            update(place);
        }
        hashOfMove = new long[net.effects.length];
        List<Tokens> watched = new ArrayList<>(hashOfMove.length);
        for (int move = 0; move < hashOfMove.length; move++) {
            Effect effect = net.effects[move];
            hashOfMove[move] = effect.hash(hashOfPlace);
            watched.add(Tokens.of(placeToWatch(effect.guard()), 1));
            budget.tick();
        }
        watchers = PlaceIndex.of(net.places + 1, watched, place -> place, budget);
        for (int rating = 0; rating < Novelty.RATINGS; rating++) {
            queues.add(new ArrayDeque<>());
        }
        queues.get(0).add(at);
        seen.add(at.hash);
    }

    /** Returns a search whose run is a shortest one. */
    public static TreeSearch breadthFirst(ForwardNet net, Budget budget) {
        return new TreeSearch(net, null, null, budget);
    }

    /** Returns a search that reaches deep; it publishes its markings unless {@code shared} is null. */
    public static TreeSearch novelFirst(ForwardNet net, ReachedStates shared, Budget budget) {
        return new TreeSearch(net, new Novelty(net, budget), shared, budget);
    }

    /** A place that starts empty and guards few moves is likely to be the one that a move waits for. */
    private int placeToWatch(Tokens guard) {
        int best = net.places;
        long bestRank = Long.MAX_VALUE;
        for (int entry = 0; entry < guard.size(); entry++) {
            int place = guard.place(entry);
            long rank = net.consumers[place].length + (tokens[place] > 0 ? (long) Integer.MAX_VALUE : 0);
            if (rank < bestRank) {
                best = place;
                bestRank = rank;
            }
        }
        return best;
    }

    @Override
    public Run.Plain advance(long units) {
        long end = budget.work() + units;
        int goal = seen.size() == 1 ? net.coveredGoal(tokens, budget) : -1;
        Run.Plain run = goal < 0 ? null : net.runTo(at, net.target(goal));
        while (run == null && budget.work() < end && !isExhausted()) {
            int rating = 0;
            while (queues.get(rating).isEmpty()) {
                rating++;
            }
            walkTo(queues.get(rating).poll());
            if (shared != null && shared.hasRoom()) {
                publish();
            }
            run = expand();
            if (seen.size() > MOST_NODES) {
                budget.retain(-(long) BYTES_PER_NODE * seen.size());
                queues.forEach(Deque::clear);
                seen = new LongSet();
            }
        }
        return run;
    }

    @Override
    public boolean isExhausted() {
        for (Deque<TreeNode> queue : queues) {
            if (!queue.isEmpty()) {
                return false;
            }
        }
        return true;
    }

    private Run.Plain expand() {
        enabled.clear();
        for (int slot = 0; slot <= marked.size(); slot++) {
            int[] moves = watchers[slot < marked.size() ? marked.get(slot) : net.places];
            budget.spend(2 + 4L * moves.length);
            for (int move : moves) {
                if (Markings.covers(tokens, net.effects[move].guard()) && seen.add(at.hash + hashOfMove[move])) {
                    enabled.add(move);
                }
            }
        }
        budget.retain((long) BYTES_PER_NODE * enabled.size());
        for (int slot = 0; slot < enabled.size(); slot++) {
            int move = enabled.get(slot);
            Tokens raised = net.effects[move].raised();
            TreeNode child = new TreeNode(at, move, at.hash + hashOfMove[move]);
            apply(move, 1);
            int goal = net.coveredGoal(tokens, raised, budget);
            if (goal >= 0) {
                return net.runTo(child, net.target(goal));
            }
            queues.get(novelty == null ? 0 : novelty.rate(tokens, marked, raised)).add(child);
            apply(move, -1);
            budget.tick();
        }
        return null;
    }

    private void walkTo(TreeNode destination) {
        TreeNode down = destination;
        while (at != down) {
            if (at.depth > down.depth) {
                apply(at.move, -1);
                at = at.parent;
            } else {
                path.add(down.move);
                down = down.parent;
            }
        }
        while (!path.isEmpty()) {
            apply(path.pop(), 1);
        }
        at = destination;
    }

    private void apply(int move, int direction) {
        Effect effect = net.effects[move];
        Markings.apply(tokens, effect, direction);
        for (int entry = 0; entry < effect.lowered().size(); entry++) {
            update(effect.lowered().place(entry));
        }
        for (int entry = 0; entry < effect.raised().size(); entry++) {
            update(effect.raised().place(entry));
        }
        budget.spend(6 + 4L * (effect.lowered().size() + effect.raised().size()));
    }

    private void update(int place) {
        if (tokens[place] > 0) {
            marked.add(place);
        } else {
            marked.remove(place);
        }
    }

    private void publish() {
        budget.spend(100 + 20L * marked.size() + net.unlimited.size());
        Tokens.Builder marking = Tokens.builder();
        for (int slot = 0; slot < marked.size(); slot++) {
            marking.add(marked.get(slot), tokens[marked.get(slot)]);
        }
        shared.publish(new NetState(marking.build().max(net.unlimited)), lazyRun(net, at), budget);
    }

    /** Static, so that what is published does not keep this search alive. */
    private static Supplier<Run> lazyRun(ForwardNet net, TreeNode node) {
        return () -> net.runTo(node, Tokens.NONE);
    }
}
