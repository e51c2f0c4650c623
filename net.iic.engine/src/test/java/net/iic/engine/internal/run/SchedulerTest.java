package net.iic.engine.internal.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import net.iic.engine.Answer.Reason;
import net.iic.engine.Options;

/** The scheduler shares out work as it is told, and every way of ending reaches the caller. */
class SchedulerTest {
    private static final long NEVER = Long.MAX_VALUE;

    private final Budget budget = Budget.start(Options.defaults());

    @Test
    void sharesTheWork() {
        List<Worker> workers = new ArrayList<>();
        Scheduler<String> scheduler = new Scheduler<>(budget, 1);
        scheduler.add(3, own -> noted(workers, new Worker(own, 90_000_000, "large")));
        scheduler.add(1, own -> noted(workers, new Worker(own, NEVER, "small")));
        assertEquals(Optional.of("large"), scheduler.run());
        assertEquals(30_000_000, workers.get(1).budget.work(), 2_000_000);
    }

    @Test
    void doesNotStartADelayedTechniqueForAnEasyQuestion() {
        Scheduler<String> scheduler = new Scheduler<>(budget, 1);
        scheduler.add(1, 1_000_000, own -> new Worker(own, 0, "delayed"));
        scheduler.add(1, own -> new Worker(own, 500_000, "first"));
        assertEquals(Optional.of("first"), scheduler.run());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4})
    void goesOnWhenOneGivesUp(int threads) {
        AtomicBoolean told = new AtomicBoolean();
        Scheduler<String> scheduler = new Scheduler<>(budget, threads);
        scheduler.add(1, own -> units -> {
            throw Stopped.outOfMemory();
        }).onLimit(() -> told.set(true));
        scheduler.add(1, own -> new Worker(own, NEVER, "endless"));
        scheduler.add(1, own -> new Worker(own, 5_000_000, "patient"));
        assertEquals(Optional.of("patient"), scheduler.run());
        assertTrue(told.get());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void reportsALimitIfNoneAnswers(int threads) {
        Scheduler<String> scheduler = new Scheduler<>(budget, threads);
        scheduler.add(1, own -> new Worker(own, 5_000_000, null));
        scheduler.add(1, own -> units -> Optional.of("" + Math.addExact(Long.MAX_VALUE, units)));
        assertEquals(Reason.OVERFLOW, Stopped.explain(assertThrows(Stopped.class, scheduler::run)).reason());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void passesOnAFault(int threads) {
        Scheduler<String> scheduler = new Scheduler<>(budget, threads);
        scheduler.add(1, own -> new Worker(own, NEVER, "endless"));
        scheduler.add(1, own -> new Worker(own, 5_000_000, "no number").map(text -> "" + Long.parseLong(text)));
        assertThrows(NumberFormatException.class, scheduler::run);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void endsWhenCancelled(int threads) {
        AtomicInteger polls = new AtomicInteger();
        Budget brief = Budget.start(Options.defaults().withCancellation(() -> polls.incrementAndGet() > 500));
        Scheduler<String> scheduler = new Scheduler<>(brief, threads);
        scheduler.add(1, own -> new Worker(own, NEVER, "one")).add(1, own -> new Worker(own, NEVER, "two"));
        assertEquals(Reason.CANCELLED, Stopped.explain(assertThrows(Stopped.class, scheduler::run)).reason());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void letsATechniqueWaitAndHandOver(int threads) {
        List<Worker> awaited = new ArrayList<>();
        Scheduler<String> scheduler = new Scheduler<>(budget, threads);
        scheduler.add(1, own -> noted(awaited, new Worker(own, 5_000_000, null)));
        scheduler.add(1, own -> new Worker(own, 1, null) {
            @Override
            public boolean isWaiting() {
                return true;
            }

            @Override
            public Optional<Technique<String>> successor() {
                return Optional.of(new Worker(own, 1, awaited.get(0).isExhausted() ? "after" : "before"));
            }
        }.map(String::toUpperCase));
        assertEquals(Optional.of("AFTER"), scheduler.run());
    }

    @Test
    void nestsAsOneTechnique() {
        Scheduler<String> outer = new Scheduler<>(budget, 1);
        outer.add(1, own -> new Worker(own, 12_000_000, "outer"));
        outer.add(1, own -> new Scheduler<String>(own, 1).add(1, inner -> new Worker(inner, NEVER, "endless"))
                .add(1, inner -> new Worker(inner, 9_000_000, "inner")).asTechnique());
        assertEquals(Optional.of("outer"), outer.run());
        Technique<String> alone = new Scheduler<String>(budget, 1).add(1, own -> new Worker(own, 9_000_000, "late"))
                .asTechnique();
        assertEquals(Optional.empty(), alone.advance(1_000_000));
        assertEquals(Optional.of("late"), alone.advance(20_000_000));
    }

    @Test
    void hasNoAnswerIfAllAreExhausted() {
        assertEquals(Optional.empty(), new Scheduler<String>(budget, 2).add(1, own -> new Worker(own, 9, null)).run());
    }

    private static Worker noted(List<Worker> workers, Worker worker) {
        workers.add(worker);
        return worker;
    }

    /** Answers after so much work, or is then exhausted if it has no answer. */
    private static class Worker implements Technique<String> {
        private final Budget budget;
        private final long needed;
        private final String answer;

        Worker(Budget budget, long needed, String answer) {
            this.budget = budget;
            this.needed = needed;
            this.answer = answer;
        }

        @Override
        public Optional<String> advance(long units) {
            budget.spend(units);
            return budget.work() >= needed ? Optional.ofNullable(answer) : Optional.empty();
        }

        @Override
        public boolean isExhausted() {
            return answer == null && budget.work() >= needed;
        }
    }
}
