package net.iic.engine.internal.format.text;

/**
 * A spot in a file.
 *
 * @param line counted from 1
 * @param column counted from 1
 */
public record Position(int line, int column) {
}
