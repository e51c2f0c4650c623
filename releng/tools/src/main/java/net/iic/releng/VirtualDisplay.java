package net.iic.releng;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;

/** An X server without a screen, and the window manager without which no window gets the keyboard focus. */
public final class VirtualDisplay implements AutoCloseable {
    private final Deque<Process> processes = new ArrayDeque<>();
    private final Thread stopOnExit = new Thread(this::stop);
    private final String name;

    /** Returns once windows can be opened. The server picks a free display number, so several can run at once. */
    public VirtualDisplay() throws IOException {
        Runtime.getRuntime().addShutdownHook(stopOnExit);
        try {
            name = ":" + startAndAwaitLine(new ProcessBuilder(
                    "Xvfb", "-displayfd", "1", "-screen", "0", "1440x900x24", "-nolisten", "tcp", "-noreset"));
            startAndAwaitLine(connect(new ProcessBuilder("openbox", "--sm-disable", "--startup", "echo ready")));
        } catch (IOException e) {
            close();
            throw e;
        }
    }

    /** Makes the program open its windows here, even if the build was started from a desktop. */
    public ProcessBuilder connect(ProcessBuilder program) {
        Map<String, String> environment = program.environment();
        environment.remove("WAYLAND_DISPLAY");
        environment.putAll(Map.of("DISPLAY", name, "GDK_BACKEND", "x11", "NO_AT_BRIDGE", "1",
                "GSETTINGS_BACKEND", "memory", "LC_ALL", "C.UTF-8"));
        return program;
    }

    @Override
    public void close() {
        stop();
        Runtime.getRuntime().removeShutdownHook(stopOnExit);
    }

    private String startAndAwaitLine(ProcessBuilder program) throws IOException {
        Process process = program.redirectError(ProcessBuilder.Redirect.DISCARD).start();
        processes.push(process);
        String line = process.inputReader().readLine();
        if (line == null) {
            throw new IOException(String.join(" ", program.command()) + " did not start");
        }
        return line;
    }

    private void stop() {
        processes.forEach(Process::destroy);
    }
}
