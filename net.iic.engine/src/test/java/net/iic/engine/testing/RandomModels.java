package net.iic.engine.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

import net.iic.engine.model.Channel;
import net.iic.engine.model.Condition;
import net.iic.engine.model.Model;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Property;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.model.Transition;
import net.iic.engine.model.Word;

/** Small random nets and targets, the same for the same seed. */
public final class RandomModels {
    /** How many seeds a test tries for each class; {@code -Dseeds=N} asks for a longer run. */
    public static final int SEEDS = Integer.getInteger("seeds", 300);

    private final Random random;
    private final NetClass kind;
    private final int places;
    private final int channels;

    private RandomModels(NetClass kind, long seed) {
        this.kind = kind;
        random = new Random(new SplittableRandom(seed).nextLong());
        places = 3 + random.nextInt(5);
        channels = kind.has(NetClass.CHANNEL) ? 1 + random.nextInt(2) : 0;
    }

    /** Returns a net with one {@code never} property. */
    public static Model of(NetClass kind, long seed) {
        return new RandomModels(kind, seed).model();
    }

    private Model model() {
        List<Place> declared = new ArrayList<>();
        for (int place = 0; place < places; place++) {
            long least = place == 0 ? 1 : random.nextInt(3) * random.nextInt(2);
            long most = chance(10) ? Place.ANY : least + (chance(12) ? 1 : 0);
            declared.add(new Place("p" + place, "p" + place, least, most));
        }
        List<Channel> queues = new ArrayList<>();
        for (int channel = 0; channel < channels; channel++) {
            queues.add(new Channel("c" + channel, List.of("a", "b")));
        }
        List<Transition> transitions = new ArrayList<>();
        for (int count = 2 + random.nextInt(7); count > 0; count--) {
            transitions.add(transition("t" + transitions.size()));
        }
        return new Model(new Net("", declared, queues, transitions), List.of(Property.never("p", condition(2))));
    }

    private Transition transition(String name) {
        Transition.Builder transition = Transition.named(name);
        int arcs = 1 + random.nextInt(2);
        for (int arc = chance(20) ? arcs : 0; arc < arcs; arc++) {
            transition.consume(place(), chance(8) ? 2 : 1);
        }
        for (int arc = chance(6) ? random.nextInt(3) - 1 : 0; arc < arcs; arc++) {
            transition.produce(place(), chance(10) ? 2 : 1);
        }
        if (chance(4)) {
            transition.atLeast(place(), 1 + random.nextInt(2));
        }
        if (kind.has(NetClass.NON_MONOTONE) && chance(2)) {
            transition.atMost(place(), random.nextInt(2) * random.nextInt(3));
        }
        if (kind.has(NetClass.TRANSFER) && chance(2)) {
            random.ints(1 + random.nextInt(3), 0, places).distinct().forEach(p -> transition.transfer(transfer(p)));
            transition.withdraw(place(), chance(8) ? 1 : 0);
        }
        for (int use = 0; channels > 0 && use < 2; use++) {
            if (chance(3)) {
                transition.send(random.nextInt(channels), random.nextInt(2));
            }
            if (chance(5)) {
                transition.receive(random.nextInt(channels), random.nextInt(2));
            }
        }
        return transition.build();
    }

    private Transfer transfer(int source) {
        List<Tokens> choices = new ArrayList<>();
        do {
            Tokens choice = chance(5) ? Tokens.NONE : Tokens.of(place(), 1);
            choices.add(chance(10) ? choice.plus(Tokens.of(place(), 1)) : choice);
        } while (choices.size() < 3 && chance(4));
        return new Transfer(source, choices);
    }

    private Condition condition(int depth) {
        if (depth > 0 && chance(2)) {
            List<Condition> parts = List.of(condition(depth - 1), condition(depth - 1));
            return chance(3) ? new Condition.Any(parts) : new Condition.All(parts);
        }
        if (channels > 0 && chance(2)) {
            List<Integer> messages = random.ints(1 + random.nextInt(3), 0, 2).boxed().toList();
            return new Condition.Contains(new Word(random.nextInt(channels), messages));
        }
        if (chance(3)) {
            Tokens.Builder weights = Tokens.builder();
            random.ints(2 + random.nextInt(3), 0, places).forEach(place -> weights.add(place, 1));
            return new Condition.AtLeast(weights.build(), 2 + random.nextInt(kind.has(NetClass.TRANSFER) ? 3 : 7));
        }
        return Condition.atLeast(place(), 1 + random.nextInt(3));
    }

    private int place() {
        return random.nextInt(places);
    }

    private boolean chance(int oneIn) {
        return random.nextInt(oneIn) == 0;
    }
}
