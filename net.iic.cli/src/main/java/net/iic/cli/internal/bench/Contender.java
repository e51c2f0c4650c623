package net.iic.cli.internal.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;

import net.iic.engine.Verdict;

/** One of IIC's engines, or another tool. */
interface Contender {
    /** Returns what the tables call it. */
    String name();

    /** Tells whether it is IIC, whose wrong verdicts and failures fail the benchmark. */
    boolean isOurs();

    /** Runs one instance, reading it from {@code file}, and gives up after about the limit. */
    Attempt run(Instance instance, Path file, Duration limit) throws IOException;

    /**
     * What came of one run.
     *
     * @param verdict unknown if there was none
     * @param time how long it took
     * @param note why there was none, or the engine that answered, or empty
     * @param failed whether it ended in an error rather than at a limit
     */
    record Attempt(Verdict verdict, Duration time, String note, boolean failed) {
    }
}
