package net.iic.dsl.ui.internal.editor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.ISourceViewer;

import net.iic.dsl.ui.internal.Plugin;
import net.iic.dsl.ui.internal.verification.PropertyStatus;

/** Sits on a property's name and draws its status in the gutter. The label at the end of the line follows it. */
public final class StatusAnnotation extends Annotation {
    private final Shown shown;

    StatusAnnotation(Shown shown) {
        super(Plugin.ID + ".status." + shown.icon, false, Html.escape(shown.description));
        this.shown = shown;
    }

    /** Returns the statuses of a viewer in the order of the text. */
    public static List<Placed> allIn(ISourceViewer viewer) {
        List<Placed> found = new ArrayList<>();
        IAnnotationModel model = viewer.getAnnotationModel();
        if (model != null) {
            model.getAnnotationIterator().forEachRemaining(annotation -> {
                if (annotation instanceof StatusAnnotation status) {
                    Position position = model.getPosition(annotation);
                    if (position != null && !position.isDeleted()) {
                        status.addTo(found, viewer, position.getOffset());
                    }
                }
            });
        }
        found.sort(Comparator.comparingInt(Placed::offset));
        return found;
    }

    private void addTo(List<Placed> found, ISourceViewer viewer, int offset) {
        try {
            found.add(new Placed(shown, offset, viewer.getDocument().getLineOfOffset(offset)));
        } catch (BadLocationException editedOnAnotherThread) {
            // The edit causes another look.
            return;
        }
    }

    /** What the editor shows of a {@link PropertyStatus}: its texts, which unlike a trace are quick to compare. */
    public record Shown(String property, String icon, String label, String description) {
        static Shown of(String property, PropertyStatus status) {
            return new Shown(property, status.icon(), status.label(), status.describe(property));
        }
    }

    /** A status, and where its property's name is now. Lines count from 0. */
    public record Placed(Shown status, int offset, int line) {
    }
}
