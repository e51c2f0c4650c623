package net.iic.engine.format;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

import net.iic.engine.model.Net;
import net.iic.engine.model.Simulator;
import net.iic.engine.model.Step;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.model.Transition;

/** Asks the simulator for every marking that one transition can lead to. */
final class Successors {
    private Successors() {
    }

    static Set<Tokens> of(Net net, int index, Tokens marking) {
        Transition transition = net.transitions().get(index);
        List<List<Step.Move>> ways = List.of(List.of());
        for (Transfer transfer : transition.transfers()) {
            long tokens = marking.minus(transition.consume()).get(transfer.source());
            List<List<Step.Move>> longer = new ArrayList<>();
            ways.forEach(way -> split(transfer, 0, tokens, way, longer));
            ways = longer;
        }
        Set<Tokens> successors = new HashSet<>();
        for (List<Step.Move> way : ways) {
            Simulator state = new Simulator(net, marking);
            Step.Fire step = new Step.Fire(index, way, List.of());
            if (state.canFire(step)) {
                state.fire(step);
                successors.add(state.marking());
            }
        }
        return successors;
    }

    private static void split(Transfer transfer, int choice, long left, List<Step.Move> way,
            List<List<Step.Move>> all) {
        if (left == 0) {
            all.add(way);
        }
        for (long count = 0; count <= left && left > 0 && choice < transfer.choices().size(); count++) {
            List<Step.Move> longer = new ArrayList<>(way);
            if (count > 0) {
                longer.add(new Step.Move(transfer.source(), choice, count));
            }
            split(transfer, choice + 1, left - count, longer, all);
        }
    }
}
