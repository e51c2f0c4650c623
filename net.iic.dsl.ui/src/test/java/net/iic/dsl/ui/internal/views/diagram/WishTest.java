package net.iic.dsl.ui.internal.views.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;

import net.iic.diagram.internal.draw.Overlay;
import net.iic.diagram.internal.graph.Node;
import net.iic.dsl.ui.internal.views.Moment;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Transition;

class WishTest {
    private static Net chain(int length) {
        return new Net(IntStream.rangeClosed(0, length).mapToObj(index -> Place.exactly("p" + index, 1)).toList(),
                IntStream.range(0, length).mapToObj(index ->
                        Transition.named("t" + index).consume(index, 1).produce(index + 1, 1).build()).toList());
    }

    private static Optional<Moment> at(Net net, int transition) {
        return Optional.of(new Moment(net, Overlay.NONE, List.of(Node.transition(transition)), "", node -> { }));
    }

    private static Picture select(Net net, int place, Picture previous) {
        return new Wish(net, Optional.empty(), List.of(Node.place(place)), false, 1)
                .grant(Optional.ofNullable(previous), () -> false);
    }

    @Test
    void anEqualNetKeepsItsLayout() {
        Picture first = select(chain(3), 0, null);
        assertSame(first.scene(), select(chain(3), 2, first).scene());
        assertNotSame(first.scene(), select(chain(4), 2, first).scene());
        assertEquals("", first.omission());
    }

    @Test
    void aLargeNetIsLaidOutAgainOnlyWhenTheSelectionLeavesThePicture() {
        Net net = chain(500);
        Picture first = select(net, 100, null);
        assertSame(first.scene(), select(net, 101, first).scene());
        Picture far = select(net, 400, first);
        assertTrue(far.omission().matches("Showing \\d+ of 501 places and \\d+ of 500 transitions, around p400."));
    }

    @Test
    void aLargeNetIsShownAroundTheSelectionOrElseAroundTheStep() {
        Net net = chain(500);
        Wish selecting = new Wish(net, at(net, 300), List.of(Node.place(9)), false, 1);
        assertEquals(Optional.of(Node.place(9)), selecting.grant(Optional.empty(), () -> false).centre());
        Wish stepping = new Wish(net, at(net, 300), List.of(), false, 1);
        assertEquals(Optional.of(Node.transition(300)), stepping.grant(Optional.empty(), () -> false).centre());
    }

    @Test
    void theStateOfAnotherNetIsNotShown() {
        Wish wish = new Wish(chain(2), at(chain(9), 8), List.of(), false, 1);
        assertEquals(Optional.empty(), wish.grant(Optional.empty(), () -> false).moment());
    }
}
