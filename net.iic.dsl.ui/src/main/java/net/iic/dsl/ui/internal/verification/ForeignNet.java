package net.iic.dsl.ui.internal.verification;

import java.util.List;
import java.util.Map;
import net.iic.engine.format.Drawing;
import net.iic.engine.model.Specification;

/**
 * What was read from another tool's file.
 *
 * @param specification the net, and the claims that the user has chosen
 * @param drawing the file's own coordinates
 * @param warnings all that was left out or had to be decided
 * @param caveats those warnings that can change what a verdict means
 * @param constants those of the file, with the values that were used
 * @param nets the keys of the file's nets, if its format can hold several
 * @param chosen the key of this one
 */
public record ForeignNet(Specification specification, Drawing drawing, List<String> warnings, List<String> caveats,
        Map<String, Long> constants, List<String> nets, String chosen) {
}
