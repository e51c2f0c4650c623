package net.iic.diagram.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;

import org.junit.jupiter.api.Test;

import net.iic.diagram.Box;
import net.iic.diagram.Node;
import net.iic.diagram.Point;
import net.iic.diagram.internal.graph.NetGraph;
import net.iic.diagram.internal.graph.SizeLimit;
import net.iic.diagram.internal.layout.Layouter;
import net.iic.diagram.internal.layout.Scene;
import net.iic.diagram.internal.layout.Scene.Connection;
import net.iic.diagram.internal.layout.Scene.Figure;
import net.iic.engine.model.Net;

class LayouterTest {
    private static final SizeLimit AMPLE = new SizeLimit(100, 200);
    private static final Duration PATIENT = Duration.ofMinutes(5);

    private static Scene layOut(Net net, double aspect) {
        return new Layouter(aspect, PATIENT, () -> false).layOut(new NetGraph(net), List.of(), AMPLE, Optional.empty());
    }

    @Test
    void shapesNamesAndInscriptionsDoNotOverlap() {
        Random random = new Random(2);
        for (int round = 0; round < 12; round++) {
            Scene scene = layOut(Nets.random(random, 3 + round), round % 2 == 0 ? 10 : 0.1);
            List<Box> boxes = new ArrayList<>();
            scene.figures().forEach(figure -> boxes.addAll(List.of(figure.shape(), figure.name().box())));
            scene.connections().forEach(arc -> arc.inscription().ifPresent(caption -> boxes.add(caption.box())));
            for (Box one : boxes) {
                assertTrue(one.x() >= 0 && one.y() >= 0 && one.right() <= scene.width()
                        && one.bottom() <= scene.height());
                for (Box other : boxes) {
                    assertTrue(one == other || one.right() <= other.x() || other.right() <= one.x()
                            || one.bottom() <= other.y() || other.bottom() <= one.y(), one + " overlaps " + other);
                }
            }
        }
    }

    @Test
    void arcsRunFromTheOutlineOfTheirSourceToThatOfTheirTarget() {
        Scene scene = layOut(Nets.random(new Random(3), 10), 1);
        for (Connection connection : scene.connections()) {
            List<Point> route = connection.route();
            assertOnOutline(scene.figureOf(connection.arc().from()).orElseThrow(), route.get(0));
            assertOnOutline(scene.figureOf(connection.arc().to()).orElseThrow(), route.get(route.size() - 1));
        }
    }

    private static void assertOnOutline(Figure figure, Point point) {
        Box shape = figure.shape();
        if (figure.node().kind() == Node.Kind.PLACE) {
            assertEquals(shape.width() / 2, point.distance(shape.centre()), 0.5);
        } else {
            assertTrue(shape.grown(0.5).contains(point) && !shape.grown(-0.5).contains(point));
        }
    }

    @Test
    void tokensFlowFromTheMarkedPlaceAlongTheLongerSide() {
        Scene wide = layOut(Nets.ring(3, false), 4);
        assertTrue(centre(wide, 0).x() < centre(wide, 1).x() && centre(wide, 1).x() < centre(wide, 2).x());
        Scene tall = layOut(Nets.ring(3, false), 0.25);
        assertTrue(centre(tall, 0).y() < centre(tall, 1).y() && centre(tall, 1).y() < centre(tall, 2).y());
        assertEquals(Optional.of(Node.place(1)), tall.nodeAt(centre(tall, 1)));
        assertEquals(Optional.empty(), tall.nodeAt(new Point(0, 0)));
    }

    private static Point centre(Scene scene, int place) {
        return scene.figureOf(Node.place(place)).orElseThrow().shape().centre();
    }

    @Test
    void runningOutOfTimeShowsLessOfTheNet() {
        Scene scene = new Layouter(1, Duration.ZERO, () -> false)
                .layOut(new NetGraph(Nets.ring(20, true)), List.of(Node.place(7)), AMPLE, Optional.empty());
        assertFalse(scene.excerpt().isWhole());
        assertTrue(scene.figureOf(Node.place(7)).isPresent());
    }

    @Test
    void aCancelledLayoutEnds() {
        NetGraph graph = new NetGraph(Nets.ring(20, true));
        assertThrows(CancellationException.class,
                () -> new Layouter(1, PATIENT, () -> true).layOut(graph, List.of(), AMPLE, Optional.empty()));
    }
}
