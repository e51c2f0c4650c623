package net.iic.dsl.ui.internal.editor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import net.iic.dsl.internal.session.PropertyStatus;
import net.iic.dsl.ui.internal.Plugin;
import net.iic.dsl.ui.internal.views.verification.VerificationView;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.ISourceViewer;

/** Sits on a property's name and draws its status in the gutter. The label at the end of the line follows it. */
public final class StatusAnnotation extends Annotation {
    private final Shown shown;

    StatusAnnotation(Shown shown) {
        super(Plugin.ID + ".status." + shown.icon, false, PopUps.wrap(shown.description));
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

    /** Tells whether plugin.xml has this status underlined, which also gives it a hover. */
    boolean isUnderlined() {
        return shown.icon.equals("violated") || shown.icon.equals("unknown");
    }

    private void addTo(List<Placed> found, ISourceViewer viewer, int offset) {
        try {
            found.add(new Placed(shown, offset, viewer.getDocument().getLineOfOffset(offset)));
        } catch (BadLocationException whileTheTextChanges) {
            // Positions are moved after the text; the edit causes another look.
            return;
        }
    }

    /** What the editor shows of a {@link PropertyStatus}: its texts, which unlike a trace are quick to compare. */
    public record Shown(String property, String icon, String label, String description) {
        static Shown of(String property, PropertyStatus status) {
            return new Shown(property, status.icon(), status.label(), status.describe(property));
        }

        /** Opens the Verification view on this property of the net in a viewer. */
        public void open(ITextViewer viewer) {
            Editors.containing(viewer).ifPresent(editor -> Editors.draft(editor).flatMap(Draft::file)
                    .ifPresent(file -> VerificationView.show(editor.getSite().getPage(), file, property)));
        }
    }

    /** A status, and where its property's name is now. Lines count from 0. */
    public record Placed(Shown status, int offset, int line) {
    }
}
