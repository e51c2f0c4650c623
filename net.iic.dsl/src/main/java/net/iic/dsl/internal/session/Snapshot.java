package net.iic.dsl.internal.session;

import java.util.List;
import java.util.Optional;

import net.iic.dsl.Diagnostic;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Specification;

/**
 * What is known of a file's saved version at one moment. Immutable.
 *
 * @param <S> the front end's kind of source
 * @param source what all ranges refer to
 * @param savedStatuses one for each claim, in their order, whether or not the snapshot is stale
 * @param warnings from lint, such as a transition that can never fire
 * @param inference the overview, if one was asked for and the file has no errors
 * @param facts what the overview says of each declaration of a {@code .pn} text, in its order
 * @param stale whether an editor holds another text by now
 * @param finished whether the engine has nothing more to add
 */
public record Snapshot<S extends Source>(S source, List<PropertyStatus> savedStatuses, List<Diagnostic> warnings,
        Optional<Inference> inference, List<Fact> facts, boolean stale, boolean finished) {
    /** Returns the file's own claims, or none if it has errors. */
    public List<Claim> claims() {
        return source.specification().map(Specification::claims).orElse(List.of());
    }

    /** Returns the status to show for the property at an index of {@link #claims()}. */
    public PropertyStatus status(int property) {
        PropertyStatus saved = savedStatuses.get(property);
        return stale ? new PropertyStatus.Stale(saved) : saved;
    }

    /** Returns the status to show for a property, if the saved text has one of that name. */
    public Optional<PropertyStatus> status(String name) {
        List<Claim> claims = claims();
        for (int index = 0; index < claims.size(); index++) {
            if (claims.get(index).name().equals(name)) {
                return Optional.of(status(index));
            }
        }
        return Optional.empty();
    }

    /** Tells whether a verdict on one of the file's own claims is still on its way. */
    public boolean isPending() {
        return savedStatuses.stream().anyMatch(PropertyStatus::isPending);
    }
}
