package net.iic.engine.evidence;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import net.iic.engine.Options;
import net.iic.engine.Verdict;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Formula.Relation;
import net.iic.engine.model.Net;
import net.iic.engine.model.Simulator;
import net.iic.engine.model.Step;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.testing.Sketch;
import org.junit.jupiter.api.Test;

/** A review ends, whatever it is given, and tells a limit from a flaw. */
class ReviewTest {
    private static final long MANY = 9_000_000_000_000_000_000L;

    @Test
    void aLoopWithCeilingsIsCheckedInOneGo() {
        Sketch net = new Sketch();
        net.step("fill", "", "heap", step -> step.atMost(0, MANY - 1));
        assertEquals(Review.Status.ACCEPTED, review(net, MANY, Options.defaults()).status());
        assertEquals(new Review(Review.Status.REJECTED, "step 1 of the trace is not possible: the loop is inhibited by "
                + "heap"), review(net, MANY + 1, Options.defaults()));
    }

    @Test
    void aLoopThatStopsChangingTheStateIsCutShort() {
        Sketch net = new Sketch();
        net.step("refill", "", "heap", step -> step.transfer(Transfer.reset(0)));
        assertEquals(Review.Status.ACCEPTED, review(net, MANY, Options.defaults()).status());
    }

    @Test
    void anEndlessReplayStopsAtTheTimeOutOrWhenCancelled() {
        Sketch net = new Sketch();
        net.step("fill", "", "heap", step -> step.transfer(Transfer.reset(net.place("other"))));
        assertEquals(Review.Status.STOPPED,
                review(net, MANY, Options.defaults().withTimeout(Duration.ofMillis(20))).status());
        AtomicInteger asked = new AtomicInteger();
        assertEquals(Review.Status.CANCELLED,
                review(net, MANY, Options.defaults().withCancellation(() -> asked.incrementAndGet() > 5)).status());
    }

    @Test
    void aTransitionIsEnabledIfSomeChoiceSuppliesWhatItWithdraws() {
        for (int tokens = 2; tokens <= 3; tokens++) {
            Sketch sketch = new Sketch().tokens("pool", tokens);
            Net net = sketch.step("share", "", "", step -> step.withdraw(sketch.place("b"), 1)
                    .withdraw(sketch.place("c"), 2)
                    .transfer(Transfer.to(0, sketch.place("a"), sketch.place("b"), sketch.place("c")))).net();
            Formula enabled = new Formula.Enabled(0);
            assertEquals(tokens == 3, new Simulator(net, net.leastInitial()).holds(enabled));
            assertEquals(tokens == 3, Checker.review(net, Claim.possible("", enabled), Verdict.HOLDS,
                    Justification.of(new Trace(net.leastInitial(), List.of())), Options.defaults())
                    .status() == Review.Status.ACCEPTED);
        }
    }

    private static Review review(Sketch net, long rounds, Options options) {
        Trace trace = new Trace(Tokens.NONE, List.of(new Step.Repeat(rounds, List.of(new Step.Fire(0)))));
        Claim claim = Claim.possible("", Formula.compare(net.place("heap"), Relation.AT_LEAST, 1));
        return Checker.review(net.net(), claim, Verdict.HOLDS, Justification.of(trace), options);
    }
}
