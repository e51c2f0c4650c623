package net.iic.dsl.ui.internal.verification;

import java.util.List;
import java.util.Optional;

import net.iic.dsl.Compilation;
import net.iic.dsl.Diagnostic;
import net.iic.engine.model.Model;
import net.iic.engine.model.Property;

/**
 * What is known of a file's saved text at one moment.
 *
 * @param file where the text was read from
 * @param text what all ranges refer to
 * @param compilation of that text
 * @param savedStatuses one for each property of the model, in its order, whether or not the snapshot is stale
 * @param slips warnings from the engine, such as a transition that can never fire
 * @param stale whether an editor holds another text by now
 */
public record Snapshot(NetFile file, String text, Compilation compilation, List<PropertyStatus> savedStatuses,
        List<Diagnostic> slips, boolean stale) {
    /** Returns the model, unless the text has errors. */
    public Optional<Model> model() {
        return compilation.model();
    }

    /** Returns the model's properties, or none if the text has errors. */
    public List<Property> properties() {
        return model().map(Model::properties).orElse(List.of());
    }

    /** Returns the status to show for the property at an index of {@link #properties()}. */
    public PropertyStatus status(int property) {
        PropertyStatus saved = savedStatuses.get(property);
        return stale ? new PropertyStatus.Stale(saved) : saved;
    }

    /** Returns the status to show for a property, if the saved text has one of that name. */
    public Optional<PropertyStatus> status(String name) {
        List<Property> properties = properties();
        for (int index = 0; index < properties.size(); index++) {
            if (properties.get(index).name().equals(name)) {
                return Optional.of(status(index));
            }
        }
        return Optional.empty();
    }

    /** Tells whether a result is still on its way. */
    public boolean isPending() {
        return savedStatuses.stream().anyMatch(PropertyStatus::isPending);
    }
}
