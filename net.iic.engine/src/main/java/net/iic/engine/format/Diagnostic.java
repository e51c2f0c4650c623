package net.iic.engine.format;

import java.io.Serializable;

import net.iic.engine.internal.format.text.Texts;

/**
 * An error or a warning about a file.
 *
 * @param file the name under which it was read
 * @param line counted from 1; 0 if the file could not be opened
 * @param column counted from 1; 0 if the line is
 * @param message what is wrong, for people
 */
public record Diagnostic(String file, int line, int column, String message) implements Serializable {
    /** Returns {@code file:line:column: message} on one line, with control characters spelled out. */
    @Override
    public String toString() {
        return Texts.printable(file + (line > 0 ? ":" + line + ":" + column : "") + ": " + message);
    }
}
