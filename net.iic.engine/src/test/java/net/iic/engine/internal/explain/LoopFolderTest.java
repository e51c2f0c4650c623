package net.iic.engine.internal.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

import net.iic.engine.Options;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.model.Step;
import org.junit.jupiter.api.Test;

/** Folding changes how a trace is written, and never its steps. */
class LoopFolderTest {
    private final Budget budget = Budget.start(Options.defaults().withTimeout(Duration.ofHours(1)));

    @Test
    void unrollingGivesTheStepsBack() {
        Random random = new Random(1);
        for (int round = 0; round < 2000; round++) {
            List<Step> steps = randomSteps(random, 2);
            assertEquals(unrolled(steps), unrolled(LoopFolder.fold(steps, budget)), steps.toString());
        }
    }

    @Test
    void findsLoopsOfLoops() {
        Step nested = new Step.Repeat(5, List.of(new Step.Repeat(7, List.of(new Step.Fire(0))), new Step.Fire(1)));
        assertEquals(List.of(nested), LoopFolder.fold(unrolled(List.of(nested)), budget));
    }

    @Test
    void aLoopTakesInTheHalfRoundsAroundIt() {
        Step first = new Step.Fire(0);
        Step second = new Step.Fire(1);
        assertEquals(List.of(new Step.Repeat(10, List.of(first, second))),
                LoopFolder.fold(List.of(first, new Step.Repeat(9, List.of(second, first)), second), budget));
    }

    private static List<Step> randomSteps(Random random, int depth) {
        List<Step> steps = new ArrayList<>();
        for (int count = 1 + random.nextInt(4); count > 0; count--) {
            Step step = depth == 0 || random.nextBoolean() ? new Step.Fire(random.nextInt(2))
                    : new Step.Repeat(1 + random.nextInt(6), randomSteps(random, depth - 1));
            steps.addAll(random.nextBoolean() ? List.of(step) : unrolled(List.of(step)));
        }
        return steps;
    }

    private static List<Step> unrolled(List<Step> steps) {
        List<Step> flat = new ArrayList<>();
        for (Step step : steps) {
            if (step instanceof Step.Repeat loop) {
                Collections.nCopies((int) loop.times(), unrolled(loop.steps())).forEach(flat::addAll);
            } else {
                flat.add(step);
            }
        }
        return flat;
    }
}
