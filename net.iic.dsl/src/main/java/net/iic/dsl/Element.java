package net.iic.dsl;

/**
 * Points at a part of a model.
 *
 * @param kind chooses one of the model's lists
 * @param index a position in that list
 */
public record Element(Kind kind, int index) {
    /** The lists of a model. */
    public enum Kind {
        /** The places of the net. */
        PLACE,
        /** The channels of the net. */
        CHANNEL,
        /** The transitions of the net. */
        TRANSITION,
        /** The claims of the specification, which are the properties of its model. */
        PROPERTY
    }
}
