package net.iic.diagram.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

import org.junit.jupiter.api.Test;

import net.iic.diagram.Node;
import net.iic.diagram.internal.graph.Excerpt;
import net.iic.diagram.internal.graph.NetGraph;
import net.iic.diagram.internal.graph.SizeLimit;
import net.iic.engine.model.Net;

class NetGraphTest {
    @Test
    void eachPartOfATransitionGetsItsOwnKindOfArc() {
        Net net = Nets.everyArc();
        List<String> arcs = new NetGraph(net).arcs(0).stream()
                .map(arc -> (arc.kind() + " " + arc.from().label(net) + ">" + arc.to().label(net) + " " + arc.label())
                        .strip()).toList();
        assertEquals(List.of("FLOW in>all 2", "LOOP loop>all", "FLOW all>out", "READ tested>all ≥ 4",
                "INHIBITOR blocker>all", "TRANSFER source>all", "RESET wiped>all", "TRANSFER all>left some source",
                "TRANSFER all>right some source", "MESSAGE wire>all ?ping", "MESSAGE all>wire !pong"), arcs);
    }

    @Test
    void aNetWithinTheBudgetIsShownWhole() {
        Excerpt excerpt = new NetGraph(Nets.ring(5, false)).excerpt(List.of(Node.place(2)), new SizeLimit(11, 10));
        assertTrue(excerpt.isWhole());
        assertEquals(Map.of(), excerpt.hidden());
    }

    @Test
    void aLargeNetIsCutAroundTheFocusAndCountsWhatIsHidden() {
        Excerpt excerpt = new NetGraph(Nets.ring(2000, false)).excerpt(List.of(Node.place(700)), new SizeLimit(5, 50));
        assertEquals(Set.of(Node.place(699), Node.transition(699), Node.place(700), Node.transition(700),
                Node.place(701)), Set.copyOf(excerpt.nodes()));
        assertEquals(Map.of(Node.place(699), 1, Node.place(701), 1), excerpt.hidden());
        assertEquals("3 of 2,001 places and 2 of 2,000 transitions", excerpt.extent());
    }

    @Test
    void transitionsAtAHubComeWithAllTheirPlaces() {
        Excerpt excerpt = new NetGraph(Nets.ring(2000, true)).excerpt(List.of(Node.place(2000)), new SizeLimit(30, 90));
        assertTrue(excerpt.hidden().get(Node.place(2000)) > 1900);
        assertFalse(excerpt.hidden().keySet().stream().anyMatch(Node::isTransition));
    }

    @Test
    void anExcerptKeepsItsBudgetAndItsFirstFocus() {
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) {
            SizeLimit limit = new SizeLimit(1 + random.nextInt(30), random.nextInt(40));
            Node first = random.nextBoolean() ? Node.place(random.nextInt(40)) : Node.transition(random.nextInt(40));
            Excerpt excerpt = new NetGraph(Nets.random(random, 40))
                    .excerpt(List.of(first, Node.transition(random.nextInt(40))), limit);
            assertTrue(excerpt.nodes().contains(first));
            assertTrue(excerpt.nodes().size() <= limit.nodes() && excerpt.arcs().size() <= limit.arcs());
        }
    }
}
