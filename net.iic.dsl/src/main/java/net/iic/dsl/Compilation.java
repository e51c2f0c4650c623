package net.iic.dsl;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.iic.engine.evidence.Invariant;
import net.iic.engine.evidence.Justification;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Model;
import net.iic.engine.model.Specification;

/** All that is known of one text. Immutable. */
public interface Compilation {
    /** Returns the net with all its claims, unless a diagnostic is an error. */
    default Optional<Specification> specification() {
        return model().map(Specification::of);
    }

    /**
     * Returns the {@link #specification()} as a model, if every claim is a coverability question. With any other claim
     * there is no model, rather than one that lacks the claim.
     */
    Optional<Model> model();

    /** Returns the errors and warnings in the order of the text. */
    List<Diagnostic> diagnostics();

    /** Returns the value of each constant that the text declares, overrides applied, in the order of the text. */
    Map<String, Long> constants();

    /** Returns the positions of the specification's parts. After an error it has no elements. */
    SourceMap sourceMap();

    /**
     * Words an invariant of the model like {@link Pn#describe(Invariant, net.iic.engine.model.Net)}, but spells each
     * name so that the lines can be inserted into this text.
     *
     * @throws java.util.NoSuchElementException if there is no specification
     */
    List<InvariantLine> describe(Invariant invariant);

    /**
     * Words evidence like {@link Pn#facts}, but so that the lines can be inserted into this text.
     *
     * @throws java.util.NoSuchElementException if there is no specification
     */
    default List<InvariantLine> facts(Justification evidence) {
        return Pn.facts(evidence, specification().orElseThrow().net(), constants());
    }

    /**
     * Words a claim about the net so that it can be inserted into this text.
     *
     * @throws java.util.NoSuchElementException if there is no specification
     */
    default String textOf(Claim claim) {
        return Pn.describe(claim, specification().orElseThrow().net());
    }
}
