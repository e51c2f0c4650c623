package net.iic.cli;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

import net.iic.cli.internal.Cli;
import net.iic.cli.internal.Launcher;
import net.iic.cli.internal.io.Terminal;

/** Starts the command line. */
public final class Main {
    private Main() {
    }

    /** Runs one command, and ends the process with its exit status. */
    public static void main(String[] arguments) {
        Terminal terminal = Terminal.system();
        Stopper stopper = new Stopper(terminal);
        Runtime.getRuntime().addShutdownHook(stopper);
        Launcher.watch();
        int status = Cli.run(List.of(arguments), terminal);
        stopper.finished.countDown();
        if (!terminal.isInterrupted()) {
            System.exit(Launcher.exitCode(status));
        }
    }

    /** On Ctrl-C, gives the command a moment to report what it has. The JVM then exits with the signal's status. */
    private static final class Stopper extends Thread {
        private static final int PATIENCE_SECONDS = 2;

        private final Terminal terminal;
        private final CountDownLatch finished = new CountDownLatch(1);

        Stopper(Terminal terminal) {
            super("stop");
            this.terminal = terminal;
        }

        @Override
        public void run() {
            if (finished.getCount() > 0) {
                terminal.interrupt();
                try {
                    finished.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
                } catch (InterruptedException stopped) {
                    interrupt();
                }
                terminal.error("iic: interrupted");
            }
        }
    }
}
