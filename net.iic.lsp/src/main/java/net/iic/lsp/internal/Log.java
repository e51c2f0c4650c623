package net.iic.lsp.internal;

import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

import net.iic.dsl.internal.report.Wording;
import net.iic.engine.internal.format.text.Texts;

/** Writes to standard error, which editors keep as the server's log. Only a fault of ours gets a stack trace. */
final class Log extends Handler {
    private static final int LONGEST_NOTE = 300;
    /** A logger that nothing refers to loses its settings. */
    private static final Logger LIBRARY = Logger.getLogger("org.eclipse.lsp4j");

    private Log() {
    }

    /** Turns LSP4J's reports of bad messages into notes. */
    static synchronized void includeLibrary() {
        if (LIBRARY.getUseParentHandlers()) {
            LIBRARY.setUseParentHandlers(false);
            LIBRARY.addHandler(new Log());
        }
    }

    static void note(String text) {
        System.err.println("iic lsp: " + Texts.printable(Wording.abridge(text, LONGEST_NOTE)));
    }

    static void fault(String text, Throwable fault) {
        note(text);
        fault.printStackTrace();
    }

    @Override
    public void publish(LogRecord entry) {
        note(String.valueOf(entry.getMessage()));
    }

    @Override
    public void flush() {
        System.err.flush();
    }

    @Override
    public void close() {
        flush();
    }
}
