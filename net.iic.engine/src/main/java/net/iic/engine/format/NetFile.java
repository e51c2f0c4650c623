package net.iic.engine.format;

import java.util.List;
import java.util.Map;

import net.iic.engine.internal.format.text.Parsed;
import net.iic.engine.model.Net;
import net.iic.engine.model.Specification;

/** All that {@link ModelReader#open} has read from a file. */
public final class NetFile {
    private final Specification specification;
    private final List<RefusedClaim> refusedClaims;
    private final List<Diagnostic> warnings;
    private final List<Diagnostic> caveats;
    private final Drawing drawing;
    private final Map<String, Long> constants;

    NetFile(Parsed parsed) {
        specification = new Specification(parsed.net(), parsed.claims());
        refusedClaims = List.copyOf(parsed.refusedClaims());
        warnings = parsed.warnings().toList();
        caveats = parsed.warnings().caveats();
        drawing = parsed.drawing();
        constants = Map.copyOf(parsed.constants());
    }

    /** Returns the net, and those of the file's claims that IIC can check. */
    public Specification specification() {
        return specification;
    }

    /** Returns the net. */
    public Net net() {
        return specification.net();
    }

    /** Returns the file's other claims. */
    public List<RefusedClaim> refusedClaims() {
        return refusedClaims;
    }

    /** Says what was left out or had to be decided; show it to the user. The caveats are included. */
    public List<Diagnostic> warnings() {
        return warnings;
    }

    /**
     * Returns the warnings that can change what a verdict means, because the net that was read may behave otherwise
     * than in the tool that saved it. They belong beside each verdict, and into each file made from this one.
     */
    public List<Diagnostic> caveats() {
        return caveats;
    }

    /** Returns the constants and parameters that the net depends on; see {@link ReadOptions#withConstants}. */
    public Map<String, Long> constants() {
        return constants;
    }

    /** Returns the file's own coordinates. */
    public Drawing drawing() {
        return drawing;
    }
}
