package net.iic.cli.internal.bench;

import java.io.IOException;
import java.time.Duration;

import net.iic.cli.internal.args.UsageException;
import net.iic.cli.internal.io.BadInput;

/** One of IIC's engines, or another tool. */
interface Contender {
    /** Returns what the tables call it. */
    String name();

    /** Tells whether it is IIC, whose wrong verdicts and failures fail the benchmark. */
    boolean isOurs();

    /** Runs one instance, and gives up after about the limit. */
    Attempt run(Instance instance, Inputs inputs, Duration limit) throws IOException, BadInput, UsageException;

    /**
     * What came of one run.
     *
     * @param result its verdict is unknown if there was none
     * @param time how long it took
     * @param note why there was none, or the engine that answered, or empty
     * @param failed whether it ended in an error rather than at a limit
     */
    record Attempt(Reply result, Duration time, String note, boolean failed) {
    }
}
