package net.iic.engine.internal.format.text;

import java.util.List;
import java.util.Map;

import net.iic.engine.format.Drawing;
import net.iic.engine.format.RefusedClaim;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Net;

/**
 * What the reader of any format hands back.
 *
 * @param net the system
 * @param claims those of the file that can be checked
 * @param refusedClaims the others
 * @param warnings what was left out or had to be decided
 * @param drawing the file's coordinates
 * @param constants the value of each named number that the net depends on
 */
public record Parsed(Net net, List<Claim> claims, List<RefusedClaim> refusedClaims, Warnings warnings,
        Drawing drawing, Map<String, Long> constants) {
    /** For a format without claims and constants. */
    public Parsed(Net net, Warnings warnings, Drawing drawing) {
        this(net, List.of(), List.of(), warnings, drawing, Map.of());
    }

    /** For a format without coordinates, all of whose claims can be checked. */
    public Parsed(Net net, List<Claim> claims, Warnings warnings) {
        this(net, claims, List.of(), warnings, Drawing.NONE, Map.of());
    }
}
