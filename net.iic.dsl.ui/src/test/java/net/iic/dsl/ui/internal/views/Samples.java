package net.iic.dsl.ui.internal.views;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.iic.dsl.internal.report.Explanation;
import net.iic.dsl.internal.report.Replay;
import net.iic.dsl.ui.internal.views.trace.Explorer;
import net.iic.engine.Judgement;
import net.iic.engine.Verdict;
import net.iic.engine.evidence.Justification;
import net.iic.engine.evidence.Trace;
import net.iic.engine.model.Channel;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Property;
import net.iic.engine.model.Specification;
import net.iic.engine.model.Step;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.model.Transition;
import net.iic.engine.model.Word;

/** A net with a transition of every class, and ways to write its traces. */
public final class Samples {
    public static final int POOL = 0;
    public static final int MADE = 1;
    public static final int LEFT = 2;
    public static final int RIGHT = 3;

    public static final Step.Fire MAKE = new Step.Fire(0);
    public static final Step.Fire USE = new Step.Fire(1);
    public static final Step.Fire SEND_A = new Step.Fire(2);
    public static final Step.Fire SEND_B = new Step.Fire(3);
    public static final int GET_B = 4;
    public static final int SPLIT = 5;
    public static final Step.Fire WIPE = new Step.Fire(6);
    public static final Step.Fire HIRE = new Step.Fire(7);

    public static final Net NET = new Net("", List.of(Place.atLeast("pool", 1), Place.exactly("made", 0),
            Place.exactly("left", 0), Place.exactly("right", 0), Place.exactly("spare", 3)),
            List.of(new Channel("wire", List.of("a", "b"))), List.of(
                    Transition.named("make").produce(MADE, 2).build(),
                    Transition.named("use").consume(MADE, 1).produce(LEFT, 1).build(),
                    Transition.named("sendA").send(0, 0).build(),
                    Transition.named("sendB").send(0, 1).build(),
                    Transition.named("getB").receive(0, 1).build(),
                    Transition.named("split").transfer(Transfer.to(MADE, LEFT, RIGHT)).build(),
                    Transition.named("wipe").transfer(Transfer.reset(LEFT)).build(),
                    Transition.named("hire").consume(POOL, 1).atMost(RIGHT, 0).produce(RIGHT, 1).build()));
    public static final Claim CROWDED = Claim.never("crowded", Formula.compare(LEFT, Formula.Relation.AT_LEAST, 2));
    public static final Claim HEARD = Claim.possible("heard", new Formula.Contains(Word.of(0, 1)));
    public static final Specification MODEL = new Specification(NET, List.of(CROWDED, HEARD));

    private Samples() {
    }

    public static Step loop(long times, Step... steps) {
        return new Step.Repeat(times, List.of(steps));
    }

    /** Takes steps from three tokens in the pool. */
    public static Justification run(Step... steps) {
        return Justification.of(new Trace(Tokens.ofDense(3, 0, 0, 0, 3), List.of(steps)));
    }

    public static Replay replay(Step... steps) {
        return new Replay(NET, run(steps).trace().orElseThrow(), () -> false);
    }

    /** Explores evidence as if it had settled a claim: a {@code possible} one holds, and any other is violated. */
    public static Explorer explore(Net net, Claim claim, Justification evidence) {
        boolean holds = claim instanceof Claim.Reachability question && question.kind() == Property.Kind.POSSIBLE;
        return new Explorer(new Explanation(net, new Judgement(claim, holds ? Verdict.HOLDS : Verdict.VIOLATED,
                evidence, Optional.empty(), "test", Duration.ZERO, Map.of())), () -> false);
    }
}
