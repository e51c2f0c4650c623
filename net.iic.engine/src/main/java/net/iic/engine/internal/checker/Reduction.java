package net.iic.engine.internal.checker;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import net.iic.engine.model.Net;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transition;

/**
 * Chooses the stubborn set that a reduced listing fires in a state of a plain net (Valmari). With an enabled member
 * it holds all that can disable it or be disabled by it, and with a disabled one all that raise the first place that it
 * lacks tokens on. Of the sets that grow from one enabled transition, the first with the fewest enabled ones is taken.
 */
final class Reduction {
    private final Net net;
    private final State state;
    private final Runnable pulse;
    private final int[][] needing;
    private final int[][] lowering;
    private final int[][] raising;

    Reduction(Net net, State state, Runnable pulse) {
        this.net = net;
        this.state = state;
        this.pulse = pulse;
        needing = index(net, net.places().size(), Transition::guard);
        lowering = index(net, net.places().size(), transition -> transition.consume().minus(transition.produce()));
        raising = index(net, net.places().size(), transition -> transition.produce().minus(transition.consume()));
    }

    /** Lists each transition under the places that {@code side} gives for it. */
    static int[][] index(Net net, int places, Function<Transition, Tokens> side) {
        List<Tokens> sides = net.transitions().stream().map(side).toList();
        int[] sizes = new int[places];
        for (Tokens tokens : sides) {
            for (int entry = 0; entry < tokens.size(); entry++) {
                sizes[tokens.place(entry)]++;
            }
        }
        int[][] lists = new int[places][];
        Arrays.setAll(lists, place -> new int[sizes[place]]);
        for (int transition = 0; transition < sides.size(); transition++) {
            for (int entry = 0; entry < sides.get(transition).size(); entry++) {
                int place = sides.get(transition).place(entry);
                lists[place][--sizes[place]] = transition;
            }
        }
        return lists;
    }

    BitSet choose(BitSet enabled) {
        BitSet best = enabled;
        for (int seed = enabled.nextSetBit(0); seed >= 0 && best.cardinality() > 1;
                seed = enabled.nextSetBit(seed + 1)) {
            BitSet members = closure(seed, enabled);
            members.and(enabled);
            best = members.cardinality() < best.cardinality() ? members : best;
        }
        return best;
    }

    /** A set that holds an earlier seed holds that seed's set too, and so cannot be smaller. */
    private BitSet closure(int seed, BitSet enabled) {
        BitSet members = new BitSet();
        Deque<int[]> agenda = new ArrayDeque<>();
        agenda.add(new int[] {seed});
        while (!agenda.isEmpty()) {
            for (int member : agenda.poll()) {
                if (member < seed && enabled.get(member)) {
                    return (BitSet) enabled.clone();
                }
                if (!members.get(member)) {
                    members.set(member);
                    addRelated(net.transitions().get(member), enabled.get(member), agenda);
                }
            }
        }
        return members;
    }

    private void addRelated(Transition transition, boolean isEnabled, Deque<int[]> agenda) {
        pulse.run();
        Tokens guard = transition.guard();
        for (int entry = 0; entry < guard.size(); entry++) {
            int place = guard.place(entry);
            if (isEnabled) {
                agenda.add(lowering[place]);
                if (transition.consume().get(place) > transition.produce().get(place)) {
                    agenda.add(needing[place]);
                }
            } else if (state.marking[place] < guard.count(entry)) {
                agenda.add(raising[place]);
                return;
            }
        }
    }
}
