package net.iic.cli.internal.io;

import java.io.BufferedWriter;
import java.io.Console;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;

import net.iic.engine.format.Diagnostic;
import net.iic.engine.internal.format.text.Texts;

/** Standard output and standard error, what they are connected to, and whether the user has asked to stop. */
public final class Terminal {
    private static final String ERASE_LINE = "\r\u001B[K";

    private final PrintWriter out;
    private final PrintWriter err;
    private final Map<String, String> environment;
    private final boolean outIsScreen;
    private final boolean errIsScreen;
    private final Set<String> printedOnce = new HashSet<>();
    private volatile boolean interrupted;
    private boolean progressShown;

    /** Takes the streams, and for each whether a person is looking at it. */
    public Terminal(Writer out, boolean outIsScreen, Writer err, boolean errIsScreen, Map<String, String> environment) {
        boolean capable = !"dumb".equals(environment.get("TERM"));
        this.out = new PrintWriter(out);
        this.err = new PrintWriter(err);
        this.environment = environment;
        this.outIsScreen = outIsScreen && capable;
        this.errIsScreen = errIsScreen && capable;
    }

    /** Returns the process's own streams. They carry UTF-8 in any locale, except to a Windows console. */
    public static Terminal system() {
        boolean windows = File.separatorChar == '\\';
        Console console = windows ? System.console() : null;
        Charset charset = console != null && isScreen(1) ? console.charset() : StandardCharsets.UTF_8;
        // The old Windows console prints escape sequences as they are.
        boolean escapes = !windows || System.getenv("WT_SESSION") != null || System.getenv("TERM") != null;
        return new Terminal(writer(FileDescriptor.out, charset), escapes && isScreen(1),
                writer(FileDescriptor.err, charset), escapes && isScreen(2), System.getenv());
    }

    private static Writer writer(FileDescriptor stream, Charset charset) {
        return new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), charset));
    }

    /** Java only tells whether input and output are both terminals; Linux tells it for each stream. */
    private static boolean isScreen(int descriptor) {
        try {
            File link = new File("/proc/self/fd/" + descriptor);
            if (link.exists()) {
                String device = link.getCanonicalPath();
                return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
            }
            Console console = System.console();
            // Since Java 22 there may be a console without a terminal.
            return console != null && (Runtime.version().feature() < 22
                    || (Boolean) Console.class.getMethod("isTerminal").invoke(console));
        } catch (IOException | ReflectiveOperationException cannotTell) {
            return false;
        }
    }

    /** Returns standard output, for text that is already safe to print. */
    public PrintWriter out() {
        return out;
    }

    /** Prints a line to standard output, with control characters spelled out. */
    public void print(String line) {
        out.println(Texts.printable(line));
    }

    /** Prints a line to standard error, with control characters spelled out, after all earlier output. */
    public synchronized void error(String line) {
        clearProgress();
        out.flush();
        err.println(Texts.printable(line));
        err.flush();
    }

    /** Prints a line to standard error, unless an earlier reading of the same file has. */
    public void errorOnce(String line) {
        if (printedOnce.add(line)) {
            error(line);
        }
    }

    /** Prints a warning to standard error. */
    public void warn(Diagnostic warning) {
        errorOnce(new Diagnostic(warning.file(), warning.line(), warning.column(), "warning: " + warning.message())
                .toString());
    }

    /** Reports a fault of our own, with its stack trace only if {@code IIC_DEBUG} is set, and returns its status. */
    public Status internalFailure(String subject, Throwable failure) {
        error(subject + ": internal failure: " + failure);
        if (environment.containsKey("IIC_DEBUG")) {
            failure.printStackTrace(err);
            err.flush();
        } else {
            error(subject + ": this is a bug in IIC; set IIC_DEBUG=1 to see where it happened");
        }
        return Status.INTERNAL_FAILURE;
    }

    /** Tells whether output should be coloured when the user has not said. */
    public boolean prefersColour() {
        return outIsScreen && environment.getOrDefault("NO_COLOR", "").isEmpty();
    }

    /** Tells whether {@link #showProgress} may be used. */
    public boolean showsProgress() {
        return errIsScreen;
    }

    synchronized void showProgress(String line) {
        err.print(ERASE_LINE + line);
        err.flush();
        progressShown = true;
    }

    synchronized void clearProgress() {
        if (progressShown) {
            err.print(ERASE_LINE);
            err.flush();
            progressShown = false;
        }
    }

    /** Hands over what has been printed, and tells whether all of it so far has arrived. */
    public boolean flush() {
        return !out.checkError();
    }

    /** Hands over what has been printed, and tells whether anybody still waits for more. */
    public boolean isAttended() {
        return flush() && !interrupted;
    }

    /** Tells whether a person is looking at standard output. */
    public boolean isScreen() {
        return outIsScreen;
    }

    /** Asks the running command to stop; any thread may call this. */
    public void interrupt() {
        interrupted = true;
    }

    /** Tells whether {@link #interrupt()} was called. */
    public boolean isInterrupted() {
        return interrupted;
    }

    /** Returns {@link #isInterrupted()} in the form that the engine takes. */
    public BooleanSupplier cancellation() {
        return this::isInterrupted;
    }
}
