package net.iic.engine.internal.format.tts;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

import net.iic.engine.format.Diagnostic;
import net.iic.engine.format.InputException;
import net.iic.engine.format.TextFiles;
import net.iic.engine.internal.format.text.Cursor;
import net.iic.engine.internal.format.text.Texts;

/**
 * A target or a set of initial states in bfc's notation, {@code shared|bounded/unbounded}.
 *
 * @param shared the shared state
 * @param bounded a local state for each single thread
 * @param unbounded the local states with any number of threads
 * @param origin where it was written; the message is empty
 */
record ThreadStates(long shared, List<Long> bounded, List<Long> unbounded, Diagnostic origin) {
    /** Reads the value of an option: the notation itself, or the path of a file that starts with it. */
    static ThreadStates ofOption(String file, String option, String value) throws IOException, InputException {
        try {
            ThreadStates states = parse(new Cursor(file, new StringReader(value)), true);
            return new ThreadStates(states.shared, states.bounded, states.unbounded, new Diagnostic(file, 1, 1, ""));
        } catch (InputException notNotation) {
            if (isFile(value)) {
                return ofFile(Path.of(value));
            }
            throw new InputException(file, 1, 1, "the " + option + " " + Texts.quote(value)
                    + " is neither a file nor in bfc's notation: " + notNotation.diagnostic().message());
        }
    }

    /** Reads the first word of a file. */
    static ThreadStates ofFile(Path file) throws IOException, InputException {
        return parse(new Cursor(file.toString(), new StringReader(TextFiles.read(file))), false);
    }

    private static boolean isFile(String value) {
        try {
            return Files.isRegularFile(Path.of(value));
        } catch (InvalidPathException noPath) {
            return false;
        }
    }

    private static ThreadStates parse(Cursor cursor, boolean alone) throws IOException, InputException {
        int first = cursor.skipLayout();
        Diagnostic origin = cursor.diagnostic("");
        ThreadStates states;
        if (Cursor.isDigit(first)) {
            states = after(cursor.number(), origin, cursor);
        } else {
            states = switch (cursor.name()) {
                case "single" -> new ThreadStates(0, List.of(0L), List.of(), origin);
                case "unbounded" -> anyNumberOfThreads(origin);
                default -> throw cursor.error("expected a shared state, as in '0|1,2'");
            };
        }
        if (alone && cursor.skipLayout() != Cursor.END) {
            throw cursor.error("expected nothing more but found " + cursor.describeNext());
        }
        return states;
    }

    /** Returns {@code 0/0}. */
    static ThreadStates anyNumberOfThreads(Diagnostic origin) {
        return new ThreadStates(0, List.of(), List.of(0L), origin);
    }

    /** Reads what follows the shared state. */
    static ThreadStates after(long shared, Diagnostic origin, Cursor cursor) throws IOException, InputException {
        cursor.skipBlanks();
        boolean hasBounded = cursor.take('|') || cursor.take('B');
        List<Long> bounded = hasBounded ? locals(cursor) : List.of();
        boolean hasUnbounded = cursor.take('/') || cursor.take('U');
        if (!hasBounded && !hasUnbounded) {
            throw cursor.error("expected '|' or '/' after the shared state but found " + cursor.describeNext());
        }
        List<Long> unbounded = hasUnbounded ? locals(cursor) : List.of();
        int next = cursor.skipBlanks();
        if (next != Cursor.END && next != '\n' && next != '\r') {
            throw cursor.error("expected ',' or the end of the line but found " + cursor.describeNext());
        }
        return new ThreadStates(shared, bounded, unbounded, origin);
    }

    private static List<Long> locals(Cursor cursor) throws IOException, InputException {
        List<Long> locals = new ArrayList<>();
        if (Cursor.isDigit(cursor.skipBlanks())) {
            do {
                if (!Cursor.isDigit(cursor.skipBlanks())) {
                    throw cursor.error("expected a local state but found " + cursor.describeNext());
                }
                locals.add(cursor.number());
                cursor.skipBlanks();
            } while (cursor.take(','));
        }
        return locals;
    }

    /** Locates a message where these states were written. */
    Diagnostic diagnostic(String message) {
        return new Diagnostic(origin.file(), origin.line(), origin.column(), message);
    }
}
