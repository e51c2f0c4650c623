package net.iic.diagram.internal.draw;

import java.util.List;
import java.util.Optional;

import net.iic.diagram.Box;
import net.iic.diagram.Lettering;
import net.iic.diagram.Node;
import net.iic.diagram.Overlay;
import net.iic.diagram.Palette;
import net.iic.diagram.Palette.Accent;
import net.iic.diagram.Point;
import net.iic.diagram.Surface;
import net.iic.diagram.Surface.Anchor;
import net.iic.diagram.Surface.Pen;
import net.iic.diagram.internal.layout.Scene;
import net.iic.diagram.internal.layout.Scene.Caption;
import net.iic.diagram.internal.layout.Scene.Connection;
import net.iic.diagram.internal.layout.Scene.Figure;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;

/** The one routine that draws a net, for the screen and for every file format. */
public final class Painter {
    private static final int MOST_DOTS = 5;
    private static final double DOT = 3.4;
    private static final double HALO = 4;

    private final Scene scene;
    private final Net net;
    private final Overlay overlay;
    private final Palette palette;
    private final Surface surface;

    private Painter(Scene scene, Overlay overlay, Palette palette, Surface surface) {
        this.scene = scene;
        this.net = scene.excerpt().net();
        this.overlay = overlay;
        this.palette = palette;
        this.surface = surface;
    }

    /** Paints a scene from the origin, on a surface that already has the colour of the paper. */
    public static void paint(Scene scene, Overlay overlay, Palette palette, Surface surface) {
        new Painter(scene, overlay, palette, surface).paintAll();
    }

    private void paintAll() {
        scene.figures().stream().filter(figure -> overlay.selected().contains(figure.node())).forEach(this::halo);
        scene.connections().stream().filter(connection -> !isActive(connection)).forEach(this::arc);
        scene.connections().stream().filter(this::isActive).forEach(this::arc);
        for (Figure figure : scene.figures()) {
            surface.group(figure.node().label(net), () -> node(figure));
        }
    }

    private boolean isActive(Connection connection) {
        return overlay.fired().contains(connection.arc().transition());
    }

    private Palette paletteOf(Node node) {
        return overlay.dead().contains(node) && !overlay.broken().contains(node) ? palette.greyed() : palette;
    }

    private void halo(Figure figure) {
        Box box = figure.shape().grown(HALO);
        Pen pen = Pen.solid(palette.selection(), 2.5);
        if (figure.node().kind() == Node.Kind.PLACE) {
            surface.circle(box.centre(), box.width() / 2, palette.paper(), pen);
        } else {
            surface.box(box, HALO, palette.paper(), pen);
        }
    }

    private void arc(Connection connection) {
        ArcPainter arcs = new ArcPainter(surface, paletteOf(connection.arc().transition()));
        arcs.paint(connection.arc().kind(), connection.route(), isActive(connection));
        connection.inscription().ifPresent(caption -> surface.text(caption.text(), caption.box().centre(),
                Anchor.CENTRE, Lettering.NOTE, arcs.colourOf(connection.arc().kind())));
    }

    private void node(Figure figure) {
        Node node = figure.node();
        Box shape = figure.shape();
        Optional<Accent> accent = overlay.accentOf(node, palette);
        Palette own = paletteOf(node);
        int fill = accent.map(Accent::fill).orElse(node.isTransition() ? own.transition() : own.paper());
        // The dashes tell a dead transition without the help of colour.
        double dash = overlay.dead().contains(node) ? 3 : 0;
        Pen pen = accent.map(colours -> new Pen(colours.line(), 2.2, dash)).orElse(new Pen(own.ink(), 1.3, dash));
        switch (node.kind()) {
            case PLACE -> {
                surface.circle(shape.centre(), shape.width() / 2, fill, pen);
                tokens(node.index(), shape);
            }
            case CHANNEL -> {
                channel(shape, fill, accent.isPresent() ? pen : Pen.solid(palette.message(), 1.3));
                messages(node.index(), shape);
            }
            default -> surface.box(shape, 0, fill, pen);
        }
        name(figure);
    }

    private void name(Figure figure) {
        Caption name = figure.name();
        Box box = name.box();
        int ink = paletteOf(figure.node()).ink();
        if (box.x() >= figure.shape().right()) {
            surface.text(name.text(), new Point(box.x(), box.centre().y()), Anchor.LEFT, Lettering.NAME, ink);
        } else {
            surface.text(name.text(), box.centre(), Anchor.CENTRE, Lettering.NAME, ink);
        }
    }

    /** Draws a queue: a box with a bar at each end. */
    private void channel(Box shape, int fill, Pen pen) {
        surface.box(shape, 3, fill, pen);
        for (double x : new double[] {shape.x() + 5, shape.right() - 5}) {
            surface.line(List.of(new Point(x, shape.y()), new Point(x, shape.bottom())), pen);
        }
    }

    private void tokens(int index, Box shape) {
        Place place = net.places().get(index);
        long count = overlay.state().map(state -> state.tokens(index)).orElse(place.least());
        if (overlay.state().isEmpty() && place.most() != place.least()) {
            String open = count == 0 ? "any" : "≥" + Counts.brief(count);
            fitted(place.isOpen() ? open : Counts.brief(count) + "–" + Counts.brief(place.most()), shape);
        } else if (count > MOST_DOTS) {
            fitted(Counts.brief(count), shape);
        } else {
            dots((int) count, shape.centre());
        }
    }

    private void fitted(String text, Box shape) {
        double size = Math.min(Lettering.NAME + 1, (shape.width() - 5) / Lettering.width(text, 1));
        surface.text(text, shape.centre(), Anchor.CENTRE, size, palette.ink());
    }

    /** Arranges tokens like the pips of a die, except that three make a triangle. */
    private void dots(int count, Point centre) {
        Pen pen = Pen.solid(palette.ink(), 0.5);
        int around = count == 1 || count == MOST_DOTS ? count - 1 : count;
        if (around < count) {
            surface.circle(centre, count == 1 ? DOT + 1 : DOT, palette.ink(), pen);
        }
        double radius = 3.5 + 1.25 * count;
        for (int dot = 0; dot < around; dot++) {
            double angle = Math.PI * (2 * dot + 1) / around;
            surface.circle(centre.plus(radius * Math.sin(angle), radius * Math.cos(angle)), DOT, palette.ink(), pen);
        }
    }

    /** Writes as many messages as fit, head first, and the number of the others. */
    private void messages(int channel, Box shape) {
        List<Integer> contents = overlay.state().map(state -> state.contents(channel)).orElse(List.of());
        List<String> names = net.channels().get(channel).messages();
        String text = contents.isEmpty() ? "" : "(" + Counts.brief(contents.size()) + ")";
        String head = "";
        for (int shown = 1; shown <= contents.size(); shown++) {
            head = (head + " " + Lettering.shorten(names.get(contents.get(shown - 1)))).strip();
            String longer = shown == contents.size() ? head : head + " +" + Counts.brief(contents.size() - shown);
            if (Lettering.width(longer, Lettering.NOTE) > shape.width() - 14) {
                break;
            }
            text = longer;
        }
        if (!text.isEmpty()) {
            surface.text(text, shape.centre(), Anchor.CENTRE, Lettering.NOTE, palette.ink());
        }
    }
}
