package net.iic.engine.internal.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.iic.engine.model.Channel;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Transfer;
import net.iic.engine.model.Transition;
import net.iic.engine.testing.NetClass;
import net.iic.engine.testing.RandomModels;

/** Small random nets that are live or sound much more often than those of {@link RandomModels}. */
final class RandomNets {
    private RandomNets() {
    }

    /** Returns a few processes that go round in circles, with shortcuts, joint steps and the extras of a class. */
    static Net circling(NetClass kind, long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        int length = 2 + random.nextInt(2);
        int places = length * (1 + random.nextInt(2));
        List<Place> declared = new ArrayList<>();
        List<Transition> transitions = new ArrayList<>();
        for (int place = 0; place < places; place++) {
            declared.add(Place.exactly("p" + place, place % length == 0 ? 1 + random.nextInt(2) : 0));
        }
        for (int index = 0; index < places + random.nextInt(3); index++) {
            Transition.Builder transition = Transition.named("t" + index);
            int from = index < places ? index : random.nextInt(places);
            for (int part = random.nextInt(4) == 0 ? 2 : 1; part > 0; part--, from = random.nextInt(places)) {
                transition.consume(from, 1).produce(from - from % length + (from + 1) % length, 1);
            }
            transitions.add(withExtras(transition, kind, places, random).build());
        }
        List<Channel> channels = kind == NetClass.CHANNEL ? List.of(new Channel("c", List.of("a", "b"))) : List.of();
        return new Net("", declared, channels, transitions);
    }

    /** Returns a workflow net that is built from sequences, choices, loops and splits, and then perhaps spoiled. */
    static Net workflow(NetClass kind, long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        List<int[][]> steps = new ArrayList<>();
        int places = 4;
        steps.add(new int[][] {{0}, {2}});
        steps.add(new int[][] {{3}, {1}});
        steps.add(new int[][] {{2}, {3}});
        for (int round = random.nextInt(5); round > 0; round--) {
            int[][] step = steps.get(2 + random.nextInt(steps.size() - 2));
            int width = random.nextInt(4);
            if (width == 0) {
                steps.add(new int[][] {step[1], step[0]});
                continue;
            }
            int[] between = IntStream.range(places, places + Math.min(2, width)).toArray();
            places += between.length;
            steps.add(new int[][] {between, step[1]});
            steps.add(new int[][] {step[0], between});
        }
        List<Transition> transitions = new ArrayList<>();
        for (int[][] step : steps) {
            Transition.Builder transition = Transition.named("t" + transitions.size());
            IntStream.of(step[0]).forEach(place -> transition.consume(place, 1));
            IntStream.of(step[1]).forEach(place -> transition.produce(place, 1));
            transition.consume(2 + random.nextInt(places - 2), random.nextInt(16) == 0 ? 1 : 0);
            transition.produce(1 + random.nextInt(places - 1), random.nextInt(16) == 0 ? 1 : 0);
            transitions.add(withExtras(transition, kind, places, random).build());
        }
        return new Net("", IntStream.range(0, places).mapToObj(place -> Place.exactly("p" + place, place == 0 ? 1 : 0))
                .toList(), List.of(new Channel("c", List.of("a", "b"))).subList(0, kind == NetClass.CHANNEL ? 1 : 0),
                transitions);
    }

    /** Adds places that may or may not start with a token. That leaves too many states to list. */
    static Net withIdlePlaces(Net net) {
        List<Place> places = new ArrayList<>(net.places());
        IntStream.range(0, 40).forEach(idle -> places.add(new Place("spare" + idle, "", 0, 1)));
        return new Net("", places, net.channels(), net.transitions());
    }

    private static Transition.Builder withExtras(Transition.Builder transition, NetClass kind, int places,
            Random random) {
        if ((kind == NetClass.NON_MONOTONE || kind == NetClass.MIXED) && random.nextInt(4) == 0) {
            transition.atMost(random.nextInt(places), random.nextInt(2));
        }
        if ((kind == NetClass.TRANSFER || kind == NetClass.MIXED) && random.nextInt(4) == 0) {
            int source = random.nextInt(places);
            transition.transfer(random.nextInt(3) == 0 ? Transfer.reset(source)
                    : Transfer.to(source, random.ints(1 + random.nextInt(2), 0, places).toArray()));
        }
        if (kind == NetClass.CHANNEL && random.nextInt(3) == 0) {
            return random.nextBoolean() ? transition.send(0, random.nextInt(2)) : transition.receive(0, 0);
        }
        return transition;
    }
}
