package net.iic.engine.internal.claims;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import net.iic.engine.Options;
import net.iic.engine.evidence.Justification;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.run.Technique;
import net.iic.engine.model.Formula;

/** Puts one reachability question after the other to the safety engine, each chosen in the light of all answers. */
final class Prober implements Technique<Conclusion> {
    /** What a question gets at first where there are others to turn to: some milliseconds. */
    private static final long FIRST_ALLOWANCE = 2_000_000;

    private final Knowledge known;
    private final Budget budget;
    private final Function<Budget, Optional<Probe>> agenda;
    private Probe probe;
    private Subtask<Justification> question;
    private boolean exhausted;

    /** Ends when the agenda has no more questions. */
    Prober(Knowledge known, Budget budget, Function<Budget, Optional<Probe>> agenda) {
        this.known = known;
        this.budget = budget;
        this.agenda = agenda;
    }

    /** Returns the prober that asks one question, if it is still open. */
    static Prober once(Knowledge known, Budget budget, Probe probe) {
        Iterator<Probe> left = List.of(probe).iterator();
        return new Prober(known, budget, own -> left.hasNext() ? Optional.of(left.next()) : Optional.empty());
    }

    /** Returns the work for each question in a pass over many; it grows, so that none waits for a hard one. */
    static long allowance(int pass) {
        return FIRST_ALLOWANCE << Math.min(2 * pass, 30);
    }

    @Override
    public Optional<Conclusion> advance(long units) {
        budget.tick();
        if (probe == null) {
            probe = agenda.apply(budget).orElse(null);
            exhausted = probe == null;
            if (exhausted) {
                return Optional.empty();
            }
            question = probe.ask(known, budget);
        }
        Probe asked = probe;
        boolean isWanted = asked.isWanted(question.work());
        Optional<Justification> answer = isWanted ? question.advance(units) : Optional.empty();
        if (!isWanted || question.hasEnded()) {
            question.close();
            probe = null;
        }
        if (answer.isEmpty() && question.hasEnded()) {
            asked.onFailure();
        }
        return answer.isEmpty() ? Optional.empty() : asked.onAnswer(answer.get(), budget);
    }

    @Override
    public boolean isExhausted() {
        return exhausted;
    }

    /** One of the ways in which {@link Subtask} asks whether a target can be reached. */
    interface Method {
        Subtask<Justification> start(Formula target, Knowledge known, Options options, Budget budget);
    }

    /** One question, and what to do with its answer. */
    abstract static class Probe {
        private final Formula target;
        private final Options options;
        private Method method = Subtask::reaching;

        Probe(Formula target, Options options) {
            this.target = target;
            this.options = options;
        }

        /** Puts the question to some of the techniques only. */
        Probe by(Method chosen) {
            method = chosen;
            return this;
        }

        private Subtask<Justification> ask(Knowledge known, Budget budget) {
            return method.start(target, known, options, budget);
        }

        /** Tells whether the answer is still worth more work, after so much. */
        boolean isWanted(long work) {
            return true;
        }

        /** Takes a trace to the target, or the evidence that there is none. */
        abstract Optional<Conclusion> onAnswer(Justification answer, Budget budget);

        /** Hears that all techniques have given up, so that asking again would be in vain. */
        void onFailure() {
        }
    }
}
