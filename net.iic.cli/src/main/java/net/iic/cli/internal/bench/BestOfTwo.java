package net.iic.cli.internal.bench;

import java.io.IOException;
import java.time.Duration;

import net.iic.cli.internal.args.UsageException;
import net.iic.cli.internal.io.BadInput;
import net.iic.engine.Verdict;

/**
 * A peer that gets a second run with other options after a miss. Only the run that answers is timed, which favours the
 * peer: it is as if its user had known the right options.
 */
record BestOfTwo(Contender first, Contender second) implements Contender {
    @Override
    public String name() {
        return first.name();
    }

    @Override
    public boolean isOurs() {
        return first.isOurs();
    }

    @Override
    public Attempt run(Instance instance, Inputs inputs, Duration limit) throws IOException, BadInput, UsageException {
        Attempt attempt = first.run(instance, inputs, limit);
        if (attempt.result().verdict() != Verdict.UNKNOWN) {
            return attempt;
        }
        Attempt again = second.run(instance, inputs, limit);
        return again.result().verdict() == Verdict.UNKNOWN ? attempt
                : new Attempt(again.result(), again.time(), "second run", false);
    }
}
