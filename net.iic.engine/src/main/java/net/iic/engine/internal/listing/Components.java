package net.iic.engine.internal.listing;

import java.util.BitSet;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.util.IntList;
import net.iic.engine.model.Formula;

/** The strongly connected components of a complete listing (Tarjan), each after all those that it leads to. */
public final class Components {
    private final StateGraph graph;
    /** The states, component by component. */
    private final int[] members;
    private final IntList ends = new IntList();
    private final BitSet bottoms = new BitSet();

    Components(StateGraph graph, Budget budget) {
        this.graph = graph;
        int states = graph.expanded();
        members = new int[states];
        // A state's position on Tarjan's stack, from 1; later the lowest position that it is known to lead to.
        int[] low = new int[states];
        IntList stack = new IntList();
        IntList calls = new IntList();
        for (int root = 0; root < states; root++) {
            if (low[root] == 0) {
                enter(root, low, stack, calls);
            }
            while (!calls.isEmpty()) {
                budget.spend(8);
                int edge = calls.pop();
                int state = calls.pop();
                if (edge == graph.firstEdge(state + 1)) {
                    leave(state, low, stack);
                    continue;
                }
                int next = graph.target(edge);
                calls.add(state);
                calls.add(low[next] == 0 ? edge : edge + 1);
                if (low[next] == 0) {
                    enter(next, low, stack, calls);
                } else {
                    low[state] = Math.min(low[state], low[next]);
                }
            }
        }
    }

    private void enter(int state, int[] low, IntList stack, IntList calls) {
        stack.add(state);
        low[state] = stack.size();
        calls.add(state);
        calls.add(graph.firstEdge(state));
    }

    private void leave(int state, int[] low, IntList stack) {
        int position = low[state] - 1;
        if (stack.get(position) != state) {
            return;
        }
        int start = start(ends.size());
        int end = start;
        boolean isBottom = true;
        while (stack.size() > position) {
            int member = stack.pop();
            members[end++] = member;
            for (int edge = graph.firstEdge(member); edge < graph.firstEdge(member + 1) && isBottom; edge++) {
                isBottom = low[graph.target(edge)] != Integer.MAX_VALUE;
            }
        }
        for (int index = start; index < end; index++) {
            low[members[index]] = Integer.MAX_VALUE;
        }
        bottoms.set(ends.size(), isBottom);
        ends.add(end);
    }

    private int start(int component) {
        return component == 0 ? 0 : ends.get(component - 1);
    }

    /** Returns the first state from which no state that satisfies {@code goal} can be reached, or -1. */
    public int firstWithoutWayTo(Formula goal, Budget budget) {
        BitSet hopeful = new BitSet();
        for (int component = 0; component < ends.size(); component++) {
            boolean arrives = false;
            for (int index = start(component); index < ends.get(component) && !arrives; index++) {
                budget.spend(8);
                int member = members[index];
                for (int edge = graph.firstEdge(member); edge < graph.firstEdge(member + 1) && !arrives; edge++) {
                    arrives = hopeful.get(graph.target(edge));
                }
                arrives = arrives || graph.holds(goal, member, budget);
            }
            for (int index = start(component); arrives && index < ends.get(component); index++) {
                hopeful.set(members[index]);
            }
        }
        return hopeful.nextClearBit(0) < members.length ? hopeful.nextClearBit(0) : -1;
    }

    /** Returns a transition that fires nowhere in some component that cannot be left, or -1. */
    public int transitionThatDies(Budget budget) {
        int transitions = graph.net().transitions().size();
        for (int bottom = bottoms.nextSetBit(0); bottom >= 0; bottom = bottoms.nextSetBit(bottom + 1)) {
            BitSet fired = new BitSet();
            for (int index = start(bottom); index < ends.get(bottom) && fired.nextClearBit(0) < transitions;
                    index++) {
                graph.collectFired(members[index], fired, budget);
            }
            if (fired.nextClearBit(0) < transitions) {
                return fired.nextClearBit(0);
            }
        }
        return -1;
    }
}
