package net.iic.dsl.internal.session;

import java.util.Optional;

import net.iic.dsl.Compilation;
import net.iic.engine.model.Specification;

/** One version of a file, read and compiled. Immutable; a front end adds what else it knows of the file. */
public interface Source {
    /** Returns the compilation of a {@code .pn} text. A file of another format has none, and gets no warnings. */
    Optional<Compilation> compilation();

    /** Returns the net and its claims, unless the file has errors. */
    default Optional<Specification> specification() {
        return compilation().flatMap(Compilation::specification);
    }

    /** Tells whether the text in an editor is another version of the file. */
    boolean differsFrom(String draft);
}
