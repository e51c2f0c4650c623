package net.iic.engine.model;

import java.util.List;

/**
 * What one file holds.
 *
 * @param net the system
 * @param properties the claims about it, in the order of the file
 */
public record Model(Net net, List<Property> properties) {
    /** Copies the list, and rejects a property that refers to something that the net lacks. */
    public Model {
        properties = List.copyOf(properties);
        for (Property property : properties) {
            net.requireKnown(property.target());
        }
    }
}
