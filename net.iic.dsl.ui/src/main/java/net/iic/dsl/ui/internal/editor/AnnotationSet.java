package net.iic.dsl.ui.internal.editor;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;

import net.iic.dsl.TextRange;

/**
 * One feature's annotations in a model. It replaces only those that differ, which keeps folds folded and the editor
 * from repainting. For the UI thread.
 *
 * @param <T> a value that says all about an annotation but its position
 */
public final class AnnotationSet<T> {
    private final IAnnotationModel model;
    private final Function<T, Annotation> factory;
    private final Map<Annotation, T> shown = new HashMap<>();

    /** The model must be an {@link IAnnotationModelExtension}, as all of the platform's are. */
    public AnnotationSet(IAnnotationModel model, Function<T, Annotation> factory) {
        this.model = model;
        this.factory = factory;
    }

    /** Shows exactly these. */
    public void show(Collection<Entry<T>> wanted) {
        Set<Entry<T>> missing = new LinkedHashSet<>(wanted);
        List<Annotation> obsolete = new ArrayList<>();
        shown.forEach((annotation, value) -> {
            Position position = model.getPosition(annotation);
            if (position == null || position.isDeleted() || !missing.remove(entry(value, position))) {
                obsolete.add(annotation);
            }
        });
        obsolete.forEach(shown::remove);
        Map<Annotation, Position> added = new HashMap<>();
        for (Entry<T> entry : missing) {
            Annotation annotation = factory.apply(entry.value);
            shown.put(annotation, entry.value);
            added.put(annotation, new Position(entry.range.offset(), entry.range.length()));
        }
        if (!obsolete.isEmpty() || !added.isEmpty()) {
            ((IAnnotationModelExtension) model).replaceAnnotations(obsolete.toArray(Annotation[]::new), added);
        }
    }

    /** Returns what is shown, at the positions to which editing has moved it. */
    public List<Entry<T>> entries() {
        List<Entry<T>> entries = new ArrayList<>();
        shown.forEach((annotation, value) -> {
            Position position = model.getPosition(annotation);
            if (position != null && !position.isDeleted()) {
                entries.add(entry(value, position));
            }
        });
        return entries;
    }

    private Entry<T> entry(T value, Position position) {
        return new Entry<>(value, new TextRange(position.getOffset(), position.getLength()));
    }

    /**
     * An annotation as a value.
     *
     * @param <T> as in the set
     * @param value what it shows
     * @param range where
     */
    public record Entry<T>(T value, TextRange range) {
    }
}
