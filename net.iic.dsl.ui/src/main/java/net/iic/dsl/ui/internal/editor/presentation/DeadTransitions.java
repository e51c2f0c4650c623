package net.iic.dsl.ui.internal.editor.presentation;

import java.util.List;
import net.iic.dsl.TextRange;
import net.iic.dsl.internal.session.Fact;
import net.iic.dsl.ui.internal.editor.Draft;
import net.iic.dsl.ui.internal.editor.ViewerFeature;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextPresentationListener;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.custom.StyleRange;

/** Greys out the declarations of transitions that no run fires. */
public final class DeadTransitions extends ViewerFeature {
    private List<TextRange> dead = List.of();

    @Override
    protected void connect(SourceViewer viewer, Draft draft) {
        dead = List.of();
        ITextPresentationListener greying = this::grey;
        viewer.addTextPresentationListener(greying);
        onDisconnect(() -> viewer.removeTextPresentationListener(greying));
        follow(draft, () -> {
            List<TextRange> now = draft.facts().stream()
                    .filter(fact -> fact.kind() == Fact.Kind.DEAD && fact.isAboutAll()).map(Fact::declaration).toList();
            if (!now.equals(dead) && viewer.getTextWidget() != null) {
                dead = now;
                viewer.invalidateTextPresentation();
            }
        });
    }

    private void grey(TextPresentation presentation) {
        IRegion extent = presentation.getExtent();
        for (TextRange range : extent == null ? List.<TextRange>of() : dead) {
            int start = Math.max(range.offset(), extent.getOffset());
            int end = Math.min(range.end(), extent.getOffset() + extent.getLength());
            if (start < end) {
                presentation.mergeStyleRange(new StyleRange(start, end - start, Colours.get("inferred"), null));
            }
        }
    }
}
