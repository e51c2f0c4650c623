package net.iic.dsl.ui.internal.wizards;

import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.operation.IRunnableContext;

import net.iic.dsl.ui.internal.Plugin;

/** What importing and exporting share in dealing with the user. */
final class Dialogs {
    private static final int MOST_LINES = 12;
    private static final int LONGEST_LINE = 400;

    private Dialogs() {
    }

    /** Runs work off the UI thread while the context shows progress. Any failure comes back as a refusal. */
    static <T> T compute(IRunnableContext context, String task, Callable<T> work) throws Refusal {
        AtomicReference<T> result = new AtomicReference<>();
        try {
            context.run(true, false, monitor -> {
                monitor.beginTask(task, IProgressMonitor.UNKNOWN);
                try {
                    result.set(work.call());
                } catch (Exception | OutOfMemoryError failure) {
                    throw new InvocationTargetException(failure);
                }
            });
            return result.get();
        } catch (InvocationTargetException wrapped) {
            throw explain(task, wrapped.getCause());
        } catch (InterruptedException cancelled) {
            throw new Refusal(task + " was cancelled");
        }
    }

    /** Joins lines for a message dialog, which has little room and takes an ampersand for a mnemonic. */
    static String message(List<String> lines) {
        String shown = lines.stream().limit(MOST_LINES)
                .map(line -> line.length() > LONGEST_LINE ? line.substring(0, LONGEST_LINE) + "…" : line)
                .collect(Collectors.joining("\n"));
        String rest = lines.size() > MOST_LINES ? "\n… and " + (lines.size() - MOST_LINES) + " more" : "";
        return LegacyActionTools.escapeMnemonics(shown + rest);
    }

    private static Refusal explain(String task, Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            return new Refusal(task + " needs more memory; raise -Xmx in eclipse.ini");
        }
        if (failure instanceof RuntimeException) {
            Plugin.log(task + " failed", failure);
        }
        return new Refusal(String.valueOf(failure.getMessage()));
    }
}
