package net.iic.engine.internal.safety.forward;

import java.util.List;
import net.iic.engine.model.Step;

/**
 * A run to the target as a search found it, before it is made fit for people.
 *
 * @param initial the tokens on each place at first; the array is not to be changed
 * @param steps may lose messages by themselves, as {@link Firing} describes
 */
public record Witness(long[] initial, List<Step> steps) {
}
