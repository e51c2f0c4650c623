package net.iic.dsl.ui.internal.views.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.iic.diagram.Node;
import net.iic.diagram.Overlay;
import net.iic.dsl.ui.internal.views.SelectedState;
import net.iic.engine.format.Drawing;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Transition;
import org.junit.jupiter.api.Test;

class DiagramRequestTest {
    private static Net chain(int length) {
        return new Net(IntStream.rangeClosed(0, length).mapToObj(index -> Place.exactly("p" + index, 1)).toList(),
                IntStream.range(0, length).mapToObj(index ->
                        Transition.named("t" + index).consume(index, 1).produce(index + 1, 1).build()).toList());
    }

    private static Optional<SelectedState> at(Net net, int transition) {
        return Optional.of(new SelectedState(net, Overlay.NONE, List.of(Node.transition(transition)), "", node -> { }));
    }

    private static DiagramRequest request(Net net, Optional<SelectedState> state, List<Node> selected) {
        return new DiagramRequest(net, Drawing.NONE, state, selected, Optional.empty(), false, 1);
    }

    private static Picture select(Net net, int place, Picture previous) {
        return request(net, Optional.empty(), List.of(Node.place(place)))
                .layOut(Optional.ofNullable(previous), () -> false);
    }

    @Test
    void anEqualNetKeepsItsLayout() {
        Picture first = select(chain(3), 0, null);
        assertSame(first.diagram(), select(chain(3), 2, first).diagram());
        assertNotSame(first.diagram(), select(chain(4), 2, first).diagram());
        assertEquals("", first.diagram().omission());
    }

    @Test
    void aLargeNetIsLaidOutAgainOnlyWhenTheSelectionLeavesThePicture() {
        Net net = chain(500);
        Picture first = select(net, 100, null);
        assertSame(first.diagram(), select(net, 101, first).diagram());
        Picture far = select(net, 400, first);
        assertTrue(far.diagram().omission()
                .matches("Showing \\d+ of 501 places and \\d+ of 500 transitions, around p400."));
    }

    @Test
    void aLargeNetIsShownAroundTheSelectionOrElseAroundTheStep() {
        Net net = chain(500);
        DiagramRequest selecting = request(net, at(net, 300), List.of(Node.place(9)));
        assertTrue(selecting.layOut(Optional.empty(), () -> false).diagram().omission().endsWith("p9."));
        DiagramRequest stepping = request(net, at(net, 300), List.of());
        assertTrue(stepping.layOut(Optional.empty(), () -> false).diagram().omission().endsWith("t300."));
    }

    @Test
    void theStateOfAnotherNetIsNotShown() {
        DiagramRequest request = request(chain(2), at(chain(9), 8), List.of());
        assertEquals(Optional.empty(), request.layOut(Optional.empty(), () -> false).state());
    }
}
