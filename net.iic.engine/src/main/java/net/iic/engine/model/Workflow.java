package net.iic.engine.model;

import java.util.List;
import java.util.Optional;
import net.iic.engine.model.Formula.Relation;

/**
 * A workflow net: it has one source place and one sink place, each node lies on a path between them, and it starts
 * with one token on the source. A read arc leads both ways; resets, ceilings and channels are no part of a path.
 */
public final class Workflow {
    private final Net net;
    private final int source;
    private final int sink;
    private final boolean tokenAssumed;

    private Workflow(Net given, int source, int sink) {
        this.source = source;
        this.sink = sink;
        tokenAssumed = given.places().get(source).most() == 0;
        net = tokenAssumed ? given.startingWith(Tokens.of(source, 1)) : given;
    }

    /** Returns why a net is no workflow net, or nothing if it is one. A net without any token may be one. */
    public static Optional<Fault> findFault(Net net) {
        return new FlowGraph(net).findFault();
    }

    /**
     * Returns a net as a workflow net.
     *
     * @throws IllegalArgumentException with the message of {@link #findFault}, if it is none
     */
    public static Workflow of(Net net) {
        FlowGraph graph = new FlowGraph(net);
        Optional<Fault> fault = graph.findFault();
        if (fault.isPresent()) {
            throw new IllegalArgumentException(fault.get().message());
        }
        return new Workflow(net, graph.sources().get(0), graph.sinks().get(0));
    }

    /** Returns the net with its token on the source. Evidence for {@code sound} is about this net. */
    public Net net() {
        return net;
    }

    /** Returns the place that no arc enters. */
    public int source() {
        return source;
    }

    /** Returns the place that no arc leaves. */
    public int sink() {
        return sink;
    }

    /** Tells whether the given net had no token at all, so that the one on the source was added. */
    public boolean isTokenAssumed() {
        return tokenAssumed;
    }

    /** Returns the condition that there is one token on the sink and no other. */
    public Formula finalState() {
        Tokens.Builder others = Tokens.builder();
        for (int place = 0; place < net.places().size(); place++) {
            others.add(place, place == sink ? 0 : 1);
        }
        return new Formula.All(List.of(Formula.compare(sink, Relation.EQUAL, 1),
                new Formula.Comparison(others.build(), Relation.AT_MOST, Tokens.NONE, 0)));
    }

    /**
     * Why a net is no workflow net.
     *
     * @param message a sentence for people, which names the first few nodes at fault
     * @param places all places at fault
     * @param transitions all transitions at fault
     */
    public record Fault(String message, List<Integer> places, List<Integer> transitions) {
        /** Copies the lists. */
        public Fault {
            places = List.copyOf(places);
            transitions = List.copyOf(transitions);
        }
    }
}
