package net.iic.cli.internal.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;

import net.iic.engine.Verdict;

/**
 * A program that is started for each instance, and timed by the wall clock from its start to its exit.
 *
 * @param name what the tables call it
 * @param isOurs whether it is IIC
 * @param command its words for an instance and that instance's file
 * @param holds matches within a line of its output if the property holds
 * @param violated likewise; this one counts if a line matches both, as with "safe" and "unsafe"
 * @param cancelled asked while it runs
 */
record Subprocess(String name, boolean isOurs, BiFunction<Instance, Path, List<String>> command, Pattern holds,
        Pattern violated, BooleanSupplier cancelled) implements Contender {
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(100);
    private static final int STATUS_UNKNOWN = 3;

    @Override
    public Attempt run(Instance instance, Path file, Duration limit) throws IOException {
        Path log = file.resolveSibling("output.log");
        ProcessBuilder builder = new ProcessBuilder(command.apply(instance, file)).redirectErrorStream(true)
                .redirectOutput(log.toFile());
        long start = System.nanoTime();
        Process process = builder.start();
        process.getOutputStream().close();
        if (!finishes(process, start + limit.toNanos())) {
            return new Attempt(Verdict.UNKNOWN, limit, "timeout", false);
        }
        Duration time = Duration.ofNanos(System.nanoTime() - start);
        List<Verdict> verdicts;
        try (BufferedReader output = Files.newBufferedReader(log, StandardCharsets.ISO_8859_1)) {
            verdicts = output.lines().map(this::verdictIn).filter(verdict -> verdict != Verdict.UNKNOWN).toList();
        }
        if (verdicts.isEmpty() || isOurs && verdicts.size() > 1) {
            return new Attempt(Verdict.UNKNOWN, time, (verdicts.isEmpty() ? "no answer" : "several properties")
                    + ", exit status " + process.exitValue(), isOurs && process.exitValue() != STATUS_UNKNOWN);
        }
        return new Attempt(verdicts.get(verdicts.size() - 1), time, "", false);
    }

    private Verdict verdictIn(String line) {
        if (violated.matcher(line).find()) {
            return Verdict.VIOLATED;
        }
        return holds.matcher(line).find() ? Verdict.HOLDS : Verdict.UNKNOWN;
    }

    /** Waits for the exit; otherwise ends the process and its children, so that they cannot slow the next run. */
    private boolean finishes(Process process, long deadline) throws InterruptedIOException {
        try {
            while (deadline - System.nanoTime() > 0 && !cancelled.getAsBoolean()) {
                if (process.waitFor(Math.min(deadline - System.nanoTime(), POLL_NANOS), TimeUnit.NANOSECONDS)) {
                    return true;
                }
            }
            List<ProcessHandle> children = process.descendants().toList();
            process.destroyForcibly();
            children.forEach(ProcessHandle::destroyForcibly);
            process.waitFor();
            return false;
        } catch (InterruptedException stopped) {
            process.destroyForcibly();
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        }
    }
}
