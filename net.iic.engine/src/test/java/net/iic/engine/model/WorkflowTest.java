package net.iic.engine.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import net.iic.engine.testing.Sketch;
import org.junit.jupiter.api.Test;

/** The structural test for workflow nets names the nodes at fault. */
class WorkflowTest {
    private static Sketch sequence() {
        return new Sketch().step("first", "source", "middle").step("second", "middle", "sink");
    }

    @Test
    void aNetWithoutTokensGetsOneOnItsSource() {
        Workflow workflow = Workflow.of(sequence().net());
        assertTrue(workflow.isTokenAssumed());
        assertEquals(Tokens.of(workflow.source(), 1), workflow.net().leastInitial());
        assertEquals(2, workflow.sink());
        assertFalse(Workflow.of(workflow.net()).isTokenAssumed());
    }

    @Test
    void severalSourcesOrNoSinkAreFaults() {
        Workflow.Fault fault = Workflow.findFault(sequence().step("back", "sink other", "middle").net()).orElseThrow();
        assertEquals("the net is no workflow net: it has 2 source places (source, other); it has no sink, since an arc "
                + "leaves every place", fault.message());
        assertEquals(List.of(0, 3), fault.places());
    }

    @Test
    void nodesOffThePathsAreFaults() {
        Net net = sequence().step("enter", "middle", "trap").step("spin", "trap", "trap").net();
        Workflow.Fault fault = Workflow.findFault(net).orElseThrow();
        assertTrue(fault.message().endsWith("leads through trap, enter, spin"), fault::message);
        assertEquals(List.of(2, 3), fault.transitions());
        assertThrows(IllegalArgumentException.class, () -> Workflow.of(net));
    }

    @Test
    void tokensElsewhereAreFaults() {
        assertEquals(List.of(1), Workflow.findFault(sequence().tokens("middle", 1).net()).orElseThrow().places());
        assertEquals(List.of(0), Workflow.findFault(sequence().open("source").net()).orElseThrow().places());
    }

    @Test
    void resetsAndCeilingsAreNoPartOfAPath() {
        Net net = sequence().step("cancel", "middle", "sink", step -> step.transfer(Transfer.reset(2)).atMost(2, 0))
                .net();
        assertEquals(Optional.empty(), Workflow.findFault(net));
    }
}
