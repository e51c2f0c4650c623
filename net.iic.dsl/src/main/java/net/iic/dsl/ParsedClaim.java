package net.iic.dsl;

import java.util.List;
import java.util.Optional;
import net.iic.engine.model.Claim;

/**
 * The outcome of reading a claim that stands outside any file.
 *
 * @param claim present unless a diagnostic is an error
 * @param diagnostics positioned in the claim's text; there may be warnings beside a claim
 */
public record ParsedClaim(Optional<Claim> claim, List<Diagnostic> diagnostics) {
    /** Copies the list. */
    public ParsedClaim {
        diagnostics = List.copyOf(diagnostics);
    }
}
