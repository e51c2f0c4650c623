package net.iic.engine.internal.format.pnml;

import java.util.Set;
import java.util.TreeSet;

import net.iic.engine.format.InputException;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.model.Transition;

/** Gives the arcs of one transition their meaning. Parallel arcs add up, and a reset comes before the output. */
final class Firing {
    private final String name;
    private final Transition.Builder transition;
    private final Tokens.Builder input = Tokens.builder();
    private final Tokens.Builder output = Tokens.builder();
    private final Tokens.Builder read = Tokens.builder();
    private final Set<Integer> resets = new TreeSet<>();

    Firing(String name, String label) {
        this.name = name;
        transition = Transition.named(name).label(label);
    }

    void add(ArcKind kind, boolean fromPlace, int place, long weight) {
        switch (kind) {
            case NORMAL -> (fromPlace ? input : output).add(place, weight);
            case READ -> read.add(place, weight);
            case INHIBITOR -> transition.atMost(place, weight - 1);
            case RESET -> resets.add(place);
            default -> {
                input.add(place, weight);
                output.add(place, weight);
            }
        }
    }

    Transition toTransition(Capacities capacities) throws InputException {
        Tokens consumed = input.build();
        Tokens produced = output.build();
        for (int entry = 0; entry < consumed.size(); entry++) {
            transition.consume(consumed.place(entry), consumed.count(entry));
        }
        for (int entry = 0; entry < produced.size(); entry++) {
            int place = produced.place(entry);
            transition.produce(place, produced.count(entry));
            if (capacities.limits(place)) {
                boolean alsoTaken = consumed.get(place) > 0 || resets.contains(place);
                transition.atMost(place, capacities.room(place, produced.count(entry), name, alsoTaken));
            }
        }
        for (int place : resets) {
            transition.transfer(Transfer.reset(place));
        }
        return transition.atLeast(read.build()).build();
    }
}
