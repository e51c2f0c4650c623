package net.iic.engine.internal.format.contest;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;

import net.iic.engine.model.Net;

/** Finds the node that a formula names: by its id, or else by a label that no other node of its kind has. */
public final class NodeNames {
    private static final int AMBIGUOUS = -1;

    private final Net net;
    private Map<String, Integer> placeLabels;
    private Map<String, Integer> transitionLabels;

    /** Looks up names in this net. */
    public NodeNames(Net net) {
        this.net = net;
    }

    /** Looks up names in this net, with these other names for its nodes in place of their labels. */
    public NodeNames(Net net, Map<String, Integer> placeNames, Map<String, Integer> transitionNames) {
        this.net = net;
        placeLabels = placeNames;
        transitionLabels = transitionNames;
    }

    Net net() {
        return net;
    }

    /** Returns the index of a place, or a negative number. */
    public int place(String name) {
        OptionalInt byId = net.placeIndex(name);
        if (byId.isPresent()) {
            return byId.getAsInt();
        }
        if (placeLabels == null) {
            placeLabels = new HashMap<>();
            for (int place = 0; place < net.places().size(); place++) {
                register(placeLabels, net.places().get(place).label(), place);
            }
        }
        return placeLabels.getOrDefault(name, AMBIGUOUS);
    }

    /** Returns the index of a transition, or a negative number. */
    public int transition(String name) {
        OptionalInt byId = net.transitionIndex(name);
        if (byId.isPresent()) {
            return byId.getAsInt();
        }
        if (transitionLabels == null) {
            transitionLabels = new HashMap<>();
            for (int transition = 0; transition < net.transitions().size(); transition++) {
                register(transitionLabels, net.transitions().get(transition).label(), transition);
            }
        }
        return transitionLabels.getOrDefault(name, AMBIGUOUS);
    }

    private static void register(Map<String, Integer> labels, String label, int index) {
        if (labels.put(label, index) != null) {
            labels.put(label, AMBIGUOUS);
        }
    }
}
