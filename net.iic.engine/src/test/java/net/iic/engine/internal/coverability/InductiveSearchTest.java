package net.iic.engine.internal.coverability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

import net.iic.engine.Answer.Reason;
import net.iic.engine.Options;
import net.iic.engine.evidence.Checker;
import net.iic.engine.evidence.Evidence;
import net.iic.engine.internal.analysis.CounterSums;
import net.iic.engine.internal.analysis.NetAnalyses;
import net.iic.engine.internal.forward.ReachedStates;
import net.iic.engine.internal.net.Encodings;
import net.iic.engine.internal.net.Question;
import net.iic.engine.internal.net.Sums;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.run.Stopped;
import net.iic.engine.model.Condition;
import net.iic.engine.model.Model;
import net.iic.engine.model.Tokens;
import net.iic.engine.testing.NetClass;
import net.iic.engine.testing.RandomModels;

/** In every encoding, the search without frames ends with evidence that passes the checker. */
class InductiveSearchTest {
    private static final long WORK = 2_000_000;

    private final Budget budget = Budget.start(Options.defaults());

    @ParameterizedTest
    @EnumSource(NetClass.class)
    void itsEvidencePassesTheChecker(NetClass kind) {
        int answered = 0;
        int seeds = RandomModels.SEEDS / 2;
        for (int seed = 0; seed < seeds; seed++) {
            Model model = RandomModels.of(kind, seed);
            NetAnalyses analyses = new NetAnalyses(model.net());
            if (seed % 3 == 0) {
                analyses.advancePairs(WORK, budget);
            }
            Condition target = model.properties().get(0).target();
            Sums sums = Sums.of(model.net(), target, budget);
            Tokens either = Tokens.ofDense(1, 1);
            if (seed % 2 == 0 && Sums.canTrack(model.net(), either, budget)) {
                target = new Condition.All(List.of(target,
                        new Condition.Any(List.of(Condition.atLeast(0, 1), Condition.atLeast(1, 1)))));
                sums = new Encodings(model.net(), target, budget).startingWith(List.of(either));
            }
            Optional<Evidence> evidence = search(analyses, target, sums);
            if (evidence.isPresent()) {
                answered++;
                assertEquals(Optional.empty(), Checker.findFlaw(model.net(), target, evidence.get()), "seed " + seed);
            }
        }
        assertTrue(answered > 0.8 * seeds, answered + " of " + seeds);
    }

    private Optional<Evidence> search(NetAnalyses analyses, Condition target, Sums ofTarget) {
        CounterSums counters = analyses.counterSums(budget);
        Sums sums = counters.addedTo(ofTarget);
        Question question = Question.of(analyses.compiled(budget), target, sums, budget);
        TunedHints hints = new TunedHints(question, analyses, new ReachedStates(), budget);
        hints.assume(List.of(), counters.bounds(sums));
        try {
            return BackwardSearch.inductive(question, hints, budget).advance(WORK).map(found -> found.evidence(budget));
        } catch (Stopped limit) {
            assertEquals(Reason.APPROXIMATION, Stopped.explain(limit).reason());
            return Optional.empty();
        }
    }
}
