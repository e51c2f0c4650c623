package net.iic.cli.internal.io;

import java.util.List;
import java.util.Optional;

import net.iic.dsl.Pn;
import net.iic.engine.format.Diagnostic;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Net;

/**
 * A claim as the user asked it.
 *
 * @param claim what the engine judges
 * @param written its text, if it was given in {@code .pn} syntax
 * @param caveats the warnings about this claim alone that can change what its verdict means
 */
public record Question(Claim claim, Optional<String> written, List<Diagnostic> caveats) {
    /** Takes a claim that has neither a text nor a caveat. */
    public Question(Claim claim) {
        this(claim, Optional.empty(), List.of());
    }

    /** Returns what reports call it. Several questions may share a name. */
    public String name() {
        return claim.name();
    }

    /** Returns what it claims, such as {@code never a >= 2}. */
    public String wording(Net net) {
        return written.isPresent() ? written.get() : Pn.describe(claim, net);
    }
}
