package net.iic.diagram.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

import net.iic.engine.model.Channel;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Transfer;
import net.iic.engine.model.Transition;

/** Nets to draw. */
final class Nets {
    private Nets() {
    }

    /** One transition with an arc of every kind. */
    static Net everyArc() {
        List<Place> places = new ArrayList<>(List.of(Place.atLeast("in", 0), Place.exactly("out", 250_000)));
        List.of("loop", "tested", "blocker", "source", "left", "right", "wiped")
                .forEach(name -> places.add(Place.exactly(name, 0)));
        Transition all = Transition.named("all").consume(0, 2).produce(1, 1).consume(2, 1).produce(2, 1).atLeast(3, 4)
                .atMost(4, 0).transfer(Transfer.to(5, 6, 7)).transfer(Transfer.reset(8)).receive(0, 0).send(0, 1)
                .build();
        return new Net("Every", places, List.of(new Channel("wire", List.of("ping", "pong"))), List.of(all));
    }

    /** A ring of places; each step also uses one shared place, the last, if {@code hub} is set. */
    static Net ring(int size, boolean hub) {
        List<Place> places = new ArrayList<>();
        List<Transition> transitions = new ArrayList<>();
        for (int index = 0; index < size; index++) {
            places.add(Place.exactly("p" + index, index == 0 ? 1 : 0));
            transitions.add(Transition.named("t" + index).consume(index, 1).produce((index + 1) % size, 1)
                    .produce(size, hub ? 1 : 0).build());
        }
        places.add(Place.exactly("hub", 0));
        return new Net(places, transitions);
    }

    static Net random(Random random, int size) {
        List<Place> places = new ArrayList<>();
        List<Transition> transitions = new ArrayList<>();
        for (int index = 0; index < size; index++) {
            places.add(Place.exactly("p" + "_long".repeat(random.nextInt(3)) + index, random.nextInt(2)));
            Transition.Builder builder = Transition.named("t" + index)
                    .consume(random.nextInt(size), 1 + random.nextInt(2)).consume(random.nextInt(size), 1)
                    .produce(random.nextInt(size), 1 + random.nextInt(3)).atLeast(random.nextInt(size), 1);
            if (random.nextInt(4) == 0) {
                builder.transfer(Transfer.to(random.nextInt(size), random.nextInt(size))).send(0, 0);
            }
            transitions.add(builder.build());
        }
        return new Net("", places, List.of(new Channel("c", List.of("m"))), transitions);
    }
}
