package net.iic.engine.internal.safety;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import net.iic.engine.Answer;
import net.iic.engine.Options;
import net.iic.engine.evidence.Justification;
import net.iic.engine.internal.analysis.NetAnalyses;
import net.iic.engine.internal.checker.ClaimChecker;
import net.iic.engine.internal.exact.BestFirstSearch;
import net.iic.engine.internal.exact.RandomWalks;
import net.iic.engine.internal.listing.StateSpace;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.run.Stopped;
import net.iic.engine.internal.run.Technique;
import net.iic.engine.internal.safety.cases.CaseSearch;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Net;
import net.iic.engine.testing.Exploration;
import net.iic.engine.testing.NetClass;
import net.iic.engine.testing.RandomModels;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each technique runs alone here, so that the quickest does not hide the faults of the others. */
class TechniquesAgreeTest {
    private static final long WORK = 150_000;

    @ParameterizedTest
    @EnumSource(NetClass.class)
    void everyAnswerHasEvidenceThatTheCheckerAccepts(NetClass kind) {
        int[] answers = new int[2];
        for (int seed = 0; seed < RandomModels.SEEDS; seed++) {
            Net net = RandomModels.of(kind, seed).net();
            Formula target = new RandomFormulas(net, seed).next(2);
            Exploration seen = Exploration.of(net);
            boolean isSeen = seen.states().stream().anyMatch(state -> state.holds(target));
            for (int technique = 0; technique < 4; technique++) {
                String name = kind + " seed " + seed + " technique " + technique + ": " + target + " in " + net;
                try (Budget budget = Budget.start(Options.defaults())) {
                    SafetySolution solution = run(technique, net, target, seed % 2 == 0, budget).orElse(null);
                    if (solution != null) {
                        Justification evidence = solution.evidence(budget);
                        assertEquals(Optional.empty(), ClaimChecker.findFlaw(net, Claim.never("p", target),
                                !solution.isReachable(), evidence, budget::tick), name);
                        assertFalse(isSeen && !solution.isReachable(), name);
                        answers[solution.isReachable() ? 1 : 0]++;
                    }
                } catch (RuntimeException fault) {
                    throw new AssertionError(name, fault);
                }
            }
        }
        assertTrue(answers[0] > RandomModels.SEEDS / 2 && answers[1] > RandomModels.SEEDS, "both kinds of answer");
    }

    private static Optional<SafetySolution> run(int number, Net net, Formula target, boolean withPairs, Budget budget) {
        NetAnalyses analyses = new NetAnalyses(net);
        if (withPairs) {
            analyses.advancePairs(Integer.MAX_VALUE, budget);
        }
        SafetyCheck check = new SafetyCheck(analyses, new StateSpace(net), target, Options.defaults());
        Technique<SafetySolution> technique = switch (number) {
            case 0 -> new EquationSearch(check, new CaseSearch(analyses, target, budget), budget);
            case 1 -> new CaseByCaseIc3(check, new CaseSearch(analyses, target, budget), budget);
            default -> (number == 2 ? new RandomWalks(check.target(budget), budget)
                    : BestFirstSearch.greedy(check.target(budget), budget))
                    .map(witness -> SafetySolution.reached(witness, check, "forward"));
        };
        try {
            return technique.advance(number == 1 ? 10 * WORK : WORK);
        } catch (Stopped stopped) {
            assertEquals(Answer.Reason.APPROXIMATION, Stopped.explain(stopped).reason());
            return Optional.empty();
        } catch (ArithmeticException overflow) {
            return Optional.empty();
        }
    }
}
