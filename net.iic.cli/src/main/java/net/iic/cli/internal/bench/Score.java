package net.iic.cli.internal.bench;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

import net.iic.cli.internal.bench.Contender.Attempt;
import net.iic.engine.Verdict;

/** The runs of one contender. Whatever is not a right answer within the limit counts as twice the limit. */
final class Score {
    private final Contender contender;
    private final Duration limit;
    private final List<Run> runs = new ArrayList<>();

    Score(Contender contender, Duration limit) {
        this.contender = contender;
        this.limit = limit;
    }

    /** Judges an attempt against the reply that is taken to be right, which may be unknown. */
    Run add(Instance instance, Attempt attempt, Reply right) {
        Outcome outcome;
        if (attempt.result().verdict() == Verdict.UNKNOWN) {
            outcome = attempt.failed() ? Outcome.FAILED : Outcome.MISSED;
        } else if (attempt.result().contradicts(right)) {
            outcome = Outcome.WRONG;
        } else {
            boolean inTime = attempt.time().compareTo(limit) <= 0;
            boolean complete = instance.expected().bound().isEmpty() || attempt.result().isExact();
            outcome = inTime && complete ? Outcome.ANSWERED : Outcome.MISSED;
        }
        runs.add(new Run(instance, attempt, outcome));
        return runs.get(runs.size() - 1);
    }

    Contender contender() {
        return contender;
    }

    List<Run> runs() {
        return runs;
    }

    List<Run> runs(Outcome outcome) {
        return runs.stream().filter(run -> run.outcome() == outcome).toList();
    }

    /** Returns the times of the answered instances, shortest first. */
    List<Duration> answeredTimes() {
        return runs(Outcome.ANSWERED).stream().map(run -> run.attempt().time()).sorted().toList();
    }

    Duration total() {
        return charged().stream().reduce(Duration.ZERO, Duration::plus);
    }

    Duration median() {
        List<Duration> times = charged();
        return times.get((times.size() - 1) / 2).plus(times.get(times.size() / 2)).dividedBy(2);
    }

    private List<Duration> charged() {
        return runs.stream().map(run -> run.outcome() == Outcome.ANSWERED ? run.attempt().time()
                : limit.multipliedBy(2)).sorted().toList();
    }

    /** How a run is judged. */
    enum Outcome { ANSWERED, MISSED, WRONG, FAILED }

    /** A judged attempt. */
    record Run(Instance instance, Attempt attempt, Outcome outcome) {
    }
}
