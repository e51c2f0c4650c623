package net.iic.dsl;

import java.io.IOException;
import net.iic.dsl.internal.xtext.PnResource;
import net.iic.engine.model.Model;
import net.iic.engine.model.Specification;
import org.eclipse.emf.ecore.resource.Resource;

/** Leads from an EMF resource to the engine. Each call sees the resource as it is now, after any changes. */
public final class PnResources {
    private PnResources() {
    }

    /**
     * Returns what {@link Pn#compile(String)} makes of the text that the resource was loaded from, or after a change,
     * of the text that it would save.
     *
     * @throws IllegalArgumentException if it is no {@code .pn} resource, or was changed so that no text stands for it
     */
    public static Compilation compile(Resource resource) {
        if (!(resource instanceof PnResource ours)) {
            throw new IllegalArgumentException(resource.getURI() + " was not loaded as a .pn file");
        }
        try {
            return ours.analysis();
        } catch (IOException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    /**
     * Returns the net with all its claims.
     *
     * @throws IllegalArgumentException with the first error, if there is one
     */
    public static Specification toSpecification(Resource resource) {
        Compilation compilation = compile(resource);
        return compilation.specification().orElseThrow(() -> {
            Diagnostic error = compilation.diagnostics().stream().filter(Diagnostic::isError).findFirst().orElseThrow();
            return new IllegalArgumentException(
                    resource.getURI() + ":" + error.line() + ":" + error.column() + ": " + error.message());
        });
    }

    /**
     * Returns the net with its coverability questions.
     *
     * @throws IllegalArgumentException if there is an error, or a claim of another kind
     */
    public static Model toModel(Resource resource) {
        return toSpecification(resource).asModel().orElseThrow(() -> new IllegalArgumentException(
                resource.getURI() + " has a claim that is no coverability question; use toSpecification"));
    }
}
