package net.iic.cli.internal;

import java.util.Optional;

/**
 * The script that has started this JVM and waits for it. It tells IIC's exit statuses from the JVM's own by an offset.
 * It passes signals on, but cannot pass on SIGKILL, so this thread ends the JVM if the script has gone.
 */
public final class Launcher extends Thread {
    /** The system property by which a script announces itself; its value is the script's process id, or empty. */
    public static final String PROPERTY = "iic.launcher";

    private static final int STATUS_OFFSET = 64;
    private static final int STATUS_KILLED = 128 + 9;
    /** Long enough that a short run never loads the classes for looking at processes. */
    private static final long POLL_MILLIS = 500;

    private final String script;

    private Launcher(String script) {
        super("launcher");
        this.script = script;
        setDaemon(true);
    }

    /** Starts to watch the script, if there is one. */
    public static void watch() {
        String script = System.getProperty(PROPERTY, "");
        if (!script.isEmpty()) {
            new Launcher(script).start();
        }
    }

    /** Returns what the JVM must exit with, so that the user gets {@code status}. */
    public static int exitCode(int status) {
        return System.getProperty(PROPERTY) == null ? status : status + STATUS_OFFSET;
    }

    @Override
    public void run() {
        boolean seen = false;
        while (true) {
            try {
                sleep(POLL_MILLIS);
                // A script that was never seen may be out of sight, as when java is a shim for a container.
                if (isAncestor()) {
                    seen = true;
                } else if (seen) {
                    Runtime.getRuntime().halt(STATUS_KILLED);
                }
            } catch (InterruptedException stopped) {
                return;
            } catch (OutOfMemoryError full) {
                // A search has filled the heap, and is about to give it back.
                continue;
            }
        }
    }

    private boolean isAncestor() {
        Optional<ProcessHandle> ancestor = ProcessHandle.current().parent();
        while (ancestor.isPresent() && !script.equals(Long.toString(ancestor.get().pid()))) {
            ancestor = ancestor.get().parent();
        }
        return ancestor.isPresent();
    }
}
