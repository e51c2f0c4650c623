package net.iic.engine.internal.claims;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import net.iic.engine.Judgement;
import net.iic.engine.Options;
import net.iic.engine.Overview;
import net.iic.engine.Verdict;
import net.iic.engine.Verifier;
import net.iic.engine.evidence.Limit;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Formula.Relation;
import net.iic.engine.model.Net;
import net.iic.engine.model.Tokens;
import net.iic.engine.testing.Exploration;
import net.iic.engine.testing.NetClass;
import net.iic.engine.testing.RandomModels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Compares the verdicts on whole nets with a naive listing of their states. */
class RandomClaimsTest {
    private static final int SEEDS = RandomModels.SEEDS / 10;
    private static final Options OPTIONS = Options.defaults().withThreads(1).withTimeout(Duration.ofSeconds(20));

    @ParameterizedTest
    @EnumSource(NetClass.class)
    void finiteNetsGetTheVerdictsAndBoundsOfTheirStates(NetClass kind) {
        forFiniteNets(kind, 2 * SEEDS, (net, oracle) -> {
            Verifier verifier = new Verifier(net);
            for (Claim claim : claims(net)) {
                compare(net, verifier.judge(claim, OPTIONS), oracle);
            }
        });
    }

    @ParameterizedTest
    @EnumSource(NetClass.class)
    void netsWithTooManyStatesToListGetTheSameVerdicts(NetClass kind) {
        forFiniteNets(kind, SEEDS / 3, (small, oracle) -> {
            Net net = RandomNets.withIdlePlaces(small);
            for (Claim claim : claims(small)) {
                if (!(claim instanceof Claim.Sound || claim instanceof Claim.Reachability)) {
                    compare(net, new Verifier(net).judge(claim, OPTIONS), oracle);
                }
            }
        });
    }

    @ParameterizedTest
    @EnumSource(NetClass.class)
    void theOverviewHasEachBoundAndEachDeadTransition(NetClass kind) {
        forFiniteNets(kind, SEEDS / 3, (net, oracle) -> {
            Overview overview = new Verifier(net).analyze(OPTIONS, soFar -> { });
            assertEquals(Set.copyOf(oracle.dead()), overview.deadTransitions(), net::toString);
            for (int place = 0; place < net.places().size(); place++) {
                assertEquals(new Limit(oracle.bound(Tokens.of(place, 1)), true), overview.placeBounds().get(place));
            }
            overview.judgements().forEach(judgement -> compare(net, judgement, oracle));
        });
    }

    @Test
    void eachPlaceOfAPlainNetGetsItsBoundOrItsPump() {
        for (int seed = 0; seed < 2 * SEEDS; seed++) {
            Net net = RandomModels.of(NetClass.PLAIN, seed).net();
            Oracle partial = new Oracle(net, Exploration.of(net).states());
            Verifier verifier = new Verifier(net);
            for (int place = 0; place < net.places().size(); place++) {
                Judgement judgement = verifier.judge(new Claim.BoundedSum("", Tokens.of(place, 1)), OPTIONS);
                assertNotEquals(Verdict.UNKNOWN, judgement.verdict(), () -> judgement + " on " + net);
                Limit bound = judgement.evidence().bound().orElse(new Limit(Long.MAX_VALUE, true));
                assertTrue(bound.isExact() && bound.most() >= partial.bound(Tokens.of(place, 1)), net::toString);
                Stored.assertAccepted(net, judgement);
            }
        }
    }

    private static void forFiniteNets(NetClass kind, int seeds, BiConsumer<Net, Oracle> test) {
        int tested = 0;
        for (int seed = 0; seed < seeds; seed++) {
            for (Net net : List.of(RandomModels.of(kind, seed).net(), RandomNets.circling(kind, seed),
                    RandomNets.workflow(kind, seed))) {
                Exploration all = Exploration.of(net);
                if (all.complete()) {
                    test.accept(net, new Oracle(net, all.states()));
                    tested++;
                }
            }
        }
        assertTrue(tested >= seeds / 2, "too few of the nets are finite");
    }

    private static List<Claim> claims(Net net) {
        Tokens sum = Tokens.of(0, 1).plus(Tokens.of(1, 2));
        List<Claim> claims = new ArrayList<>(Overview.questionsOf(net).claims());
        claims.add(new Claim.BoundedSum("sum", sum));
        claims.add(new Claim.AlwaysPossible("marked", Formula.compare(0, Relation.AT_LEAST, 1)));
        claims.add(new Claim.AlwaysPossible("empty", Formula.compare(1, Relation.EQUAL, 0)));
        claims.add(new Claim.AlwaysPossible("disabled", Formula.not(new Formula.Enabled(1))));
        return claims;
    }

    private static void compare(Net net, Judgement judgement, Oracle oracle) {
        Claim claim = judgement.claim();
        assertEquals(oracle.holds(claim) ? Verdict.HOLDS : Verdict.VIOLATED, judgement.verdict(),
                () -> judgement + " on " + net);
        if (claim instanceof Claim.BoundedSum bounded) {
            assertEquals(Optional.of(new Limit(oracle.bound(bounded.sum()), true)), judgement.evidence().bound());
        } else if (claim instanceof Claim.Bounded) {
            long most = IntStream.range(0, net.places().size()).mapToLong(place ->
                    net.places().get(place).label().isEmpty() ? 1 : oracle.bound(Tokens.of(place, 1))).max().orElse(0);
            assertEquals(Optional.of(new Limit(most, true)), judgement.evidence().bound(), net::toString);
        }
        Stored.assertAccepted(net, judgement);
    }
}
