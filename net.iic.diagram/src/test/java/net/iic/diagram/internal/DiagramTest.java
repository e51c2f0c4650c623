package net.iic.diagram.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

import org.junit.jupiter.api.Test;

import net.iic.diagram.Diagram;
import net.iic.diagram.Diagrams;
import net.iic.diagram.Node;
import net.iic.diagram.Overlay;
import net.iic.diagram.Point;
import net.iic.engine.format.Drawing;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Transition;

class DiagramTest {
    private static final List<String> BRANCHES = List.of("a", "b", "c", "d");

    private static Diagram draw(Net net, Drawing drawing, Diagram previous, Node... focus) {
        return Diagram.of(new Diagram.Request(net, drawing, List.of(focus), List.of(focus), false, 1.4),
                Optional.ofNullable(previous), () -> false);
    }

    /** A place from which one transition of each name leads to a place of that name. */
    private static Net fan(List<String> names) {
        List<Place> places = new ArrayList<>(List.of(Place.exactly("start", 1)));
        List<Transition> transitions = new ArrayList<>();
        for (String name : names) {
            transitions.add(Transition.named(name).consume(0, 1).produce(places.size(), 1).build());
            places.add(Place.exactly(name, 0));
        }
        return new Net(places, transitions);
    }

    private static List<String> acrossTheFlow(Diagram diagram) {
        return BRANCHES.stream().sorted(Comparator.comparingDouble(name -> {
            Point centre = centre(diagram, Node.named(Node.Kind.PLACE, name, diagram.net()).orElseThrow());
            return centre.x() + centre.y();
        })).toList();
    }

    private static Point centre(Diagram diagram, Node node) {
        return diagram.boundsOf(node).orElseThrow().centre();
    }

    private static Drawing.Point at(double x, double y) {
        return new Drawing.Point(x, y);
    }

    @Test
    void nodesKeepTheirSidesAfterASmallEdit() {
        Diagram before = draw(fan(BRANCHES), Drawing.NONE, null);
        Net edited = fan(List.of("d", "new", "b", "a", "c"));
        assertFalse(acrossTheFlow(before).equals(acrossTheFlow(draw(edited, Drawing.NONE, null))));
        assertEquals(acrossTheFlow(before), acrossTheFlow(draw(edited, Drawing.NONE, before)));
    }

    @Test
    void aDiagramIsKeptWhileItShowsWhatIsAskedFor() {
        Diagram part = draw(Nets.ring(200, false), Drawing.NONE, null, Node.place(100));
        assertTrue(part.omission().endsWith("around p100."), part.omission());
        assertSame(part, draw(Nets.ring(200, false), Drawing.NONE, part, Node.place(101)));
        assertNotSame(part, draw(Nets.ring(200, false), Drawing.NONE, part, Node.place(10)));
    }

    @Test
    void aFilesOwnDrawingKeepsItsShapeInAnyUnit() {
        for (double unit : new double[] {0.01, 80, 1e6}) {
            Drawing square = new Drawing(List.of(at(0, 0), at(-unit, -unit), at(unit, 0)),
                    List.of(at(-unit, 0), at(0, -unit)));
            Diagram diagram = draw(Nets.ring(2, false), square, null);
            Point corner = centre(diagram, Node.place(0));
            Point opposite = centre(diagram, Node.place(1));
            assertEquals(corner.x() - opposite.x(), corner.y() - opposite.y(), 1e-6);
            assertTrue(corner.x() - opposite.x() > 50 && diagram.width() < 400, () -> "unit " + unit);
        }
    }

    @Test
    void nodesWithoutASpotOrOnTheSameOneOrFarAwayAllGetRoom() {
        Drawing messy = new Drawing(Arrays.asList(at(0, 0), at(0, 0), at(200, 0), null, at(1e300, -1e300)),
                Arrays.asList(at(100, 0), at(100, 5), at(300, 0), at(300, 100)));
        Diagram diagram = draw(Nets.ring(4, false), messy, null);
        assertEquals(centre(diagram, Node.place(0)).y(), centre(diagram, Node.place(2)).y(), 1e-6);
        assertTrue(diagram.width() < 1500 && diagram.height() < 1500);
        for (Node one : diagram.nodes()) {
            for (Node other : diagram.nodes()) {
                assertEquals(one.equals(other), diagram.boundsOf(one).orElseThrow()
                        .overlaps(diagram.boundsOf(other).orElseThrow()));
            }
        }
    }

    @Test
    void coordinatesThatAreAllTheSameAreIgnored() {
        Net net = Nets.ring(3, false);
        Drawing heap = new Drawing(Collections.nCopies(4, at(9, 9)), Collections.nCopies(3, at(9, 9)));
        assertEquals(Diagrams.toSvg(net), Diagrams.toSvg(net, heap));
    }

    @Test
    void aDeadTransitionIsDashed() {
        Diagram diagram = draw(Nets.ring(2, false), Drawing.NONE, null);
        assertFalse(diagram.page(Overlay.NONE).toSvg().contains("dasharray"));
        assertTrue(diagram.page(Overlay.NONE.withDead(Set.of(Node.transition(1)))).toSvg().contains("dasharray"));
    }
}
