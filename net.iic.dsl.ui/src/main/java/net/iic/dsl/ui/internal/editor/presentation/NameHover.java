package net.iic.dsl.ui.internal.editor.presentation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import net.iic.dsl.internal.editor.Hover;
import net.iic.dsl.internal.session.Fact;
import net.iic.dsl.ui.internal.editor.Draft;
import net.iic.dsl.ui.internal.editor.DraftAnnotations;
import net.iic.dsl.ui.internal.editor.PopUps;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.editors.text.EditorsUI;

/**
 * Explains the name or keyword under the pointer. It gives way to the message of a problem: in a pop-up of two hovers
 * the platform would read that message as HTML, and drop everything from a {@code <=} on.
 */
public final class NameHover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
    /** Runs on the UI thread, so it does not wait for a text that is still being analysed. */
    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        return find(viewer, offset).map(Hover::range).map(range -> new Region(range.offset(), range.length()))
                .orElse(null);
    }

    @Override
    public String getHoverInfo2(ITextViewer viewer, IRegion region) {
        return find(viewer, region.getOffset() + region.getLength() / 2)
                .map(hover -> asHtml(hover, inferred(viewer, hover.range().offset()))).orElse(null);
    }

    @Deprecated
    @Override
    public String getHoverInfo(ITextViewer viewer, IRegion region) {
        return getHoverInfo2(viewer, region);
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return parent -> new DefaultInformationControl(parent, EditorsUI.getTooltipAffordanceString());
    }

    private static Optional<Hover> find(ITextViewer viewer, int offset) {
        return Draft.of(viewer.getDocument()).flatMap(Draft::currentAnalysis)
                .filter(analysis -> offset <= analysis.text().length())
                .flatMap(analysis -> analysis.source().hover(offset))
                .filter(hover -> !DraftAnnotations.explain((ISourceViewer) viewer, hover.range()));
    }

    private static Optional<Fact> inferred(ITextViewer viewer, int offset) {
        return Draft.of(viewer.getDocument()).flatMap(draft -> draft.current().definition(offset)
                .flatMap(name -> draft.facts().stream().filter(fact -> fact.name().equals(name)).findFirst()));
    }

    private static String asHtml(Hover hover, Optional<Fact> inferred) {
        List<String> paragraphs = new ArrayList<>(List.of("<b>" + PopUps.escape(hover.title()) + "</b>"));
        if (!hover.documentation().isEmpty()) {
            paragraphs.add(PopUps.escape(hover.documentation()));
        }
        if (!hover.facts().isEmpty()) {
            paragraphs.add(PopUps.escape(String.join("\n", hover.facts())));
        }
        inferred.ifPresent(fact -> paragraphs.add(PopUps.escape(fact.description())));
        return String.join("<br><br>", paragraphs);
    }
}
