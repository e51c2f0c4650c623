package net.iic.engine.model;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;

/** A Petri net, possibly with transfers, lossy channels and non-monotone guards, and its initial markings. */
public final class Net {
    private final String name;
    private final List<Place> places;
    private final List<Channel> channels;
    private final List<Transition> transitions;
    private final Map<String, Integer> placeByName;
    private final Map<String, Integer> transitionByName;
    private final Map<String, Integer> channelByName;
    private volatile EnumSet<Feature> knownFeatures;

    /** Makes a net without name or channels. */
    public Net(List<Place> places, List<Transition> transitions) {
        this("", places, List.of(), transitions);
    }

    /**
     * Makes a net from copies of the lists.
     *
     * @param name may be empty
     * @throws IllegalArgumentException if a name occurs twice in a list, or a transition refers to something missing
     */
    public Net(String name, List<Place> places, List<Channel> channels, List<Transition> transitions) {
        this.name = Objects.requireNonNull(name);
        this.places = List.copyOf(places);
        this.channels = List.copyOf(channels);
        this.transitions = List.copyOf(transitions);
        placeByName = new HashMap<>(2 * places.size());
        transitionByName = new HashMap<>(2 * transitions.size());
        channelByName = new HashMap<>();
        for (Place place : this.places) {
            register(placeByName, "place", place.name());
        }
        for (Channel channel : this.channels) {
            register(channelByName, "channel", channel.name());
        }
        References references = new References(this.places, this.channels);
        for (Transition transition : this.transitions) {
            register(transitionByName, "transition", transition.name());
            references.require(transition);
        }
    }

    private Net(Net original, Tokens marking) {
        new References(original.places, original.channels).require(marking);
        List<Place> marked = new ArrayList<>();
        for (Place place : original.places) {
            long tokens = marking.get(marked.size());
            marked.add(new Place(place.name(), place.label(), tokens, tokens));
        }
        name = original.name;
        places = List.copyOf(marked);
        channels = original.channels;
        transitions = original.transitions;
        placeByName = original.placeByName;
        transitionByName = original.transitionByName;
        channelByName = original.channelByName;
    }

    /** Returns the name, which is empty if the net has none. */
    public String name() {
        return name;
    }

    /** Returns the places; a place is referred to by its position here. */
    public List<Place> places() {
        return places;
    }

    /** Returns the channels; a channel is referred to by its position here. */
    public List<Channel> channels() {
        return channels;
    }

    /** Returns the transitions; a transition is referred to by its position here. */
    public List<Transition> transitions() {
        return transitions;
    }

    /** Looks up a place by its name. */
    public OptionalInt placeIndex(String placeName) {
        return lookUp(placeByName, placeName);
    }

    /** Looks up a transition by its name. */
    public OptionalInt transitionIndex(String transitionName) {
        return lookUp(transitionByName, transitionName);
    }

    /** Looks up a channel by its name. */
    public OptionalInt channelIndex(String channelName) {
        return lookUp(channelByName, channelName);
    }

    /** Returns the smallest initial marking. */
    public Tokens leastInitial() {
        Tokens.Builder marking = Tokens.builder();
        for (int place = 0; place < places.size(); place++) {
            marking.add(place, places.get(place).least());
        }
        return marking.build();
    }

    /** Returns the same net with this one initial marking. */
    public Net startingWith(Tokens marking) {
        return new Net(this, marking);
    }

    /** Returns what the net uses beyond ordinary Petri nets. */
    public Set<Feature> features() {
        knownFeatures = knownFeatures == null ? findFeatures() : knownFeatures;
        return EnumSet.copyOf(knownFeatures);
    }

    private EnumSet<Feature> findFeatures() {
        EnumSet<Feature> features = EnumSet.noneOf(Feature.class);
        if (!channels.isEmpty()) {
            features.add(Feature.CHANNELS);
        }
        for (Transition transition : transitions) {
            if (!transition.atMost().isEmpty()) {
                features.add(Feature.NON_MONOTONE_GUARDS);
            }
            if (!transition.withdraw().isEmpty()) {
                features.add(Feature.TRANSFERS);
            }
            for (Transfer transfer : transition.transfers()) {
                features.add(transfer.isReset() ? Feature.RESETS : Feature.TRANSFERS);
            }
        }
        return features;
    }

    /**
     * Makes sure that a condition can be asked of this net.
     *
     * @throws IllegalArgumentException if it refers to a place, channel or message that the net lacks
     */
    public void requireKnown(Condition condition) {
        new References(places, channels).require(condition);
    }

    /**
     * Makes sure that a claim can be asked of this net.
     *
     * @throws IllegalArgumentException if it refers to something that the net lacks, or is of an unknown kind
     */
    public void requireKnownClaim(Claim claim) {
        new References(places, channels).require(claim, transitions);
    }

    private static void register(Map<String, Integer> indices, String kind, String key) {
        if (indices.putIfAbsent(key, indices.size()) != null) {
            throw new IllegalArgumentException("there is more than one " + kind + " named " + key);
        }
    }

    private static OptionalInt lookUp(Map<String, Integer> indices, String key) {
        Integer index = indices.get(key);
        return index == null ? OptionalInt.empty() : OptionalInt.of(index);
    }

    @Override
    public boolean equals(Object other) {
        return this == other || other instanceof Net that && name.equals(that.name) && places.equals(that.places)
                && channels.equals(that.channels) && transitions.equals(that.transitions);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, places, channels, transitions.size());
    }

    @Override
    public String toString() {
        return "net " + name + " " + places + " " + channels + " " + transitions;
    }

    /** An extension of ordinary Petri nets. */
    public enum Feature {
        /** A step moves all tokens of a place. */
        TRANSFERS,
        /** A step discards all tokens of a place. */
        RESETS,
        /** The net has lossy channels. */
        CHANNELS,
        /** A step tests that a place has at most so many tokens. */
        NON_MONOTONE_GUARDS
    }
}
