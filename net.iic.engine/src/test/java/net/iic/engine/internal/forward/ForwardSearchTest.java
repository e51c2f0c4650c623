package net.iic.engine.internal.forward;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Optional;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

import net.iic.engine.Options;
import net.iic.engine.evidence.Checker;
import net.iic.engine.evidence.Trace;
import net.iic.engine.internal.explain.Traces;
import net.iic.engine.internal.net.CompiledNet;
import net.iic.engine.internal.net.Question;
import net.iic.engine.internal.net.Rule;
import net.iic.engine.internal.net.Run;
import net.iic.engine.internal.net.Sums;
import net.iic.engine.internal.net.Targets;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.model.Condition;
import net.iic.engine.model.Model;
import net.iic.engine.model.Net;
import net.iic.engine.testing.Exploration;
import net.iic.engine.testing.NetClass;
import net.iic.engine.testing.RandomModels;

/** Each forward search, on its own, finds runs that are real, and finds nearly all that there are in small nets. */
class ForwardSearchTest {
    private static final int TURNS = 10;
    private static final long WORK_PER_TURN = 50_000;

    private final Budget budget = Budget.start(Options.defaults().withTimeout(Duration.ofHours(1)));

    @ParameterizedTest
    @EnumSource(Strategy.class)
    void runsPassTheChecker(Strategy strategy) {
        int reachable = 0;
        int found = 0;
        for (int seed = 0; seed < RandomModels.SEEDS / 2; seed++) {
            Model model = RandomModels.of(strategy.isExact() ? NetClass.MIXED : NetClass.PLAIN, seed);
            Condition target = model.properties().get(0).target();
            Question question = question(model.net(), target);
            Run run = null;
            ForwardSearch search = search(strategy, question);
            for (int turn = 0; turn < TURNS && run == null && !search.isExhausted(); turn++) {
                run = search.advance(WORK_PER_TURN);
            }
            if (run != null) {
                Trace trace = Traces.of(run, question, budget);
                assertEquals(Optional.empty(), Checker.findFlaw(model.net(), target, trace), "seed " + seed);
            }
            if (Exploration.of(model.net()).reaches(target)) {
                reachable++;
                found += run == null ? 0 : 1;
            }
        }
        assertTrue(found > 0.9 * reachable, found + " of " + reachable);
    }

    private Question question(Net net, Condition target) {
        Sums sums = Sums.of(net, target, budget);
        return new Question(new CompiledNet(net, sums, budget), target, Targets.of(target, sums, budget));
    }

    private ForwardSearch search(Strategy strategy, Question question) {
        List<Rule> rules = question.net().rules();
        ForwardNet net = new ForwardNet(question.net().mostInitially(), rules, question.targets(), budget);
        return strategy.start(new Strategy.Setting(question, rules, net, new ReachedStates()), budget);
    }
}
