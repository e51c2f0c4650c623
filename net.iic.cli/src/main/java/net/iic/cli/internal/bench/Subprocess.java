package net.iic.cli.internal.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import net.iic.cli.internal.args.UsageException;
import net.iic.cli.internal.io.BadInput;
import net.iic.engine.Verdict;

/**
 * A program that is started for each instance, and timed by the wall clock from its start to its exit.
 *
 * @param name what the tables call it
 * @param isOurs whether it is IIC
 * @param command its words for an instance
 * @param patterns how it words its answers
 * @param cancelled asked while it runs
 */
record Subprocess(String name, boolean isOurs, CommandLine command, Patterns patterns, BooleanSupplier cancelled)
        implements Contender {
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(100);
    private static final int STATUS_UNKNOWN = 3;

    @Override
    public Attempt run(Instance instance, Inputs inputs, Duration limit) throws IOException, BadInput, UsageException {
        Path log = inputs.scratch(instance).resolve("output.log");
        ProcessBuilder builder = new ProcessBuilder(command.words(instance, inputs)).redirectErrorStream(true)
                .redirectOutput(log.toFile());
        long start = System.nanoTime();
        Process process = builder.start();
        process.getOutputStream().close();
        if (!finishes(process, start + limit.toNanos())) {
            return new Attempt(Reply.NONE, limit, "timeout", false);
        }
        Duration time = Duration.ofNanos(System.nanoTime() - start);
        List<Reply> replies;
        try (BufferedReader output = Files.newBufferedReader(log, StandardCharsets.ISO_8859_1)) {
            replies = output.lines().map(patterns::replyIn).filter(reply -> reply != Reply.NONE).toList();
        }
        if (replies.isEmpty() || isOurs && replies.size() > 1) {
            return new Attempt(Reply.NONE, time, (replies.isEmpty() ? "no answer" : "several properties")
                    + ", exit status " + process.exitValue(), isOurs && process.exitValue() != STATUS_UNKNOWN);
        }
        return new Attempt(replies.get(replies.size() - 1), time, "", false);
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

    /** Makes the words that start a program on an instance. */
    @FunctionalInterface
    interface CommandLine {
        List<String> words(Instance instance, Inputs inputs) throws IOException, BadInput, UsageException;
    }

    /**
     * What matches within a line of a program's output.
     *
     * @param holds if the property holds
     * @param violated if it does not; this one counts if a line matches both, as with "safe" and "unsafe"
     * @param bound if a sum is bounded, with the least bound as the first group
     */
    record Patterns(Pattern holds, Pattern violated, Optional<Pattern> bound) {
        Reply replyIn(String line) {
            if (violated.matcher(line).find()) {
                return Reply.of(Verdict.VIOLATED);
            }
            return bound.map(pattern -> pattern.matcher(line)).filter(Matcher::find)
                    .flatMap(number -> Reply.parse(String.valueOf(number.group(1))))
                    .orElse(holds.matcher(line).find() ? Reply.of(Verdict.HOLDS) : Reply.NONE);
        }
    }
}
