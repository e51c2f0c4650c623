package net.iic.engine.evidence;

/**
 * A number that a place or a sum never exceeds.
 *
 * @param most the limit
 * @param isExact whether some run reaches it, which makes it the least limit
 */
public record Limit(long most, boolean isExact) {
}
