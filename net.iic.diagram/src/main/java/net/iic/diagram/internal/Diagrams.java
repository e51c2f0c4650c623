package net.iic.diagram.internal;

import java.util.Optional;

import net.iic.engine.model.Net;

/** Forwards to {@link net.iic.diagram.Diagrams}. */
public final class Diagrams {
    private Diagrams() {
    }

    /** Draws a net. */
    public static Svg toSvg(Net drawn) {
        net.iic.diagram.Diagrams.Svg svg = net.iic.diagram.Diagrams.toSvg(drawn);
        return new Svg(svg.text(), svg.warning());
    }

    /** A finished diagram. */
    public record Svg(String text, Optional<String> warning) {
    }
}
