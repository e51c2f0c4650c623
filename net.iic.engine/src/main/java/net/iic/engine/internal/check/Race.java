package net.iic.engine.internal.check;

import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;

import net.iic.engine.internal.analysis.NetAnalyses;
import net.iic.engine.internal.forward.ForwardSearch;
import net.iic.engine.internal.forward.ForwardSearches;
import net.iic.engine.internal.forward.ReachedStates;
import net.iic.engine.internal.net.Question;
import net.iic.engine.internal.net.Run;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.run.Stopped;

/**
 * The engine {@code auto}: tuned IC3 on the calling thread, and forward searches on the other cores. The forward
 * searches use what the prover's analyses rule out, and the prover uses the states that they reach.
 *
 * <p>A new thread can wait milliseconds for a core, which is longer than most questions take. So on a small net the two
 * sides first take turns on the calling thread, which also gives small questions the same evidence on every run. With
 * only one core they go on like that.
 */
final class Race {
    private static final long HEAD_START = 40_000;
    private static final long WORK_IN_TURNS = 400_000;
    private static final int SMALL_NET = 2_500;
    private static final long TURN = 20_000;
    /** What the forward searches still get once the prover has given up: a fraction of a second. */
    private static final long LAST_CHANCE = 30_000_000;

    private final Question question;
    private final NetAnalyses analyses;
    private final int workers;
    private final Budget budget;
    private final ReachedStates reached = new ReachedStates();
    private final AtomicBoolean decided = new AtomicBoolean();
    private final AtomicBoolean dismissed = new AtomicBoolean();
    private volatile Run found;
    private volatile RuntimeException fault;
    private boolean started;
    private ForwardSearch inTurns;

    Race(Question question, NetAnalyses analyses, int threads, Budget budget) {
        this.question = question;
        this.analyses = analyses;
        this.workers = Math.min(threads - 1, ForwardSearches.KINDS);
        this.budget = budget;
    }

    Finding run() {
        try (Budget forProver = budget.fork(decided); Budget forTurns = budget.fork(dismissed)) {
            forProver.interleave(() -> accompany(forProver, forTurns));
            return new Proving(question, forProver).tuned(analyses, reached);
        } catch (Stopped | OutOfMemoryError | ArithmeticException limit) {
            dismissed.set(true);
            return afterProver(limit);
        } finally {
            dismissed.set(true);
        }
    }

    private Finding afterProver(Throwable limit) {
        if (fault != null) {
            throw fault;
        }
        Run run = found;
        if (run == null) {
            budget.check();
            try (Budget forLastChance = budget.fork()) {
                run = new ForwardSearches(question, analyses, reached, 0, 1, forLastChance).advance(LAST_CHANCE);
            } catch (Stopped alsoStopped) {
                // The prover's reason says more than the time-out that came after it.
                run = null;
            }
        }
        if (run == null) {
            throw Stopped.of(limit);
        }
        return new Finding.Witness(run, "forward", Map.of());
    }

    private void accompany(Budget forProver, Budget forTurns) {
        if (started || forProver.work() < HEAD_START) {
            return;
        }
        boolean small = question.net().rules().size() + question.net().places() <= SMALL_NET;
        if (workers > 0 && (!small || forTurns.work() >= WORK_IN_TURNS)) {
            startWorkers();
            return;
        }
        if (inTurns == null) {
            inTurns = new ForwardSearches(question, analyses, reached, 0, 1, forTurns);
        }
        while (forTurns.work() < forProver.work() && !inTurns.isExhausted()) {
            report(inTurns.advance(TURN));
            forProver.check();
        }
    }

    private void startWorkers() {
        started = true;
        inTurns = null;
        for (int worker = 0; worker < workers; worker++) {
            int number = worker;
            Thread thread = new Thread(() -> search(number), "IIC forward search");
            thread.setDaemon(true);
            thread.start();
        }
    }

    private void search(int worker) {
        try (Budget own = budget.fork(dismissed)) {
            report(new ForwardSearches(question, analyses, reached, worker, workers, own).advance(Long.MAX_VALUE / 2));
        } catch (Stopped | OutOfMemoryError limit) {
            // The prover meets the same deadline, and may well do without the memory.
            return;
        } catch (RuntimeException unexpected) {
            fault = unexpected;
            decided.set(true);
        }
    }

    private void report(Run run) {
        if (run != null) {
            found = run;
            decided.set(true);
        }
    }
}
