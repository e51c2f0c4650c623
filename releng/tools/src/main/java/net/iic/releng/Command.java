package net.iic.releng;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs programs to their end, so that none can hang the build or outlive it. */
public final class Command {
    private static final Duration LIMIT = Duration.ofMinutes(15);

    private Command() {
    }

    /** Returns standard output and error together, and throws them if the status is not 0. */
    public static String output(List<String> command) throws IOException, InterruptedException {
        return output(new ProcessBuilder(command));
    }

    /** Like {@link #output(List)}, for a program that needs a folder or an environment. */
    public static String output(ProcessBuilder program) throws IOException, InterruptedException {
        Path log = Files.createTempFile("iic", ".log");
        try {
            int status = status(program.redirectErrorStream(true).redirectOutput(log.toFile()));
            String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
            if (status != 0) {
                throw new IOException(String.join(" ", program.command()) + " ended with " + status + ":\n" + output);
            }
            return output;
        } finally {
            Files.delete(log);
        }
    }

    /** The exit status. The caller has redirected the program's output. */
    public static int status(ProcessBuilder program) throws IOException, InterruptedException {
        Process process = program.start();
        try {
            process.getOutputStream().close();
            if (!process.waitFor(LIMIT.toSeconds(), TimeUnit.SECONDS)) {
                throw new IOException(program.command() + " did not end in " + LIMIT.toMinutes() + " minutes");
            }
            return process.exitValue();
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }
}
