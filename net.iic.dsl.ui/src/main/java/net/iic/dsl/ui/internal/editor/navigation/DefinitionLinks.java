package net.iic.dsl.ui.internal.editor.navigation;

import java.util.Optional;

import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.ui.texteditor.ITextEditor;

import net.iic.dsl.TextRange;
import net.iic.dsl.internal.editor.PnDocument;
import net.iic.dsl.ui.internal.editor.Draft;

/** Leads from a name to its declaration, on F3 or a click with Ctrl. */
public final class DefinitionLinks extends AbstractHyperlinkDetector {
    @Override
    public IHyperlink[] detectHyperlinks(ITextViewer viewer, IRegion region, boolean several) {
        ITextEditor editor = getAdapter(ITextEditor.class);
        return Draft.of(viewer.getDocument()).filter(draft -> editor != null)
                .flatMap(draft -> link(editor, draft.current(), region.getOffset()))
                .map(link -> new IHyperlink[] {link}).orElse(null);
    }

    private static Optional<Link> link(ITextEditor editor, PnDocument source, int offset) {
        return source.nameAt(offset)
                .flatMap(name -> source.definition(offset).map(target -> new Link(editor, name, target)));
    }

    private record Link(ITextEditor editor, TextRange name, TextRange target) implements IHyperlink {
        @Override
        public IRegion getHyperlinkRegion() {
            return new Region(name.offset(), name.length());
        }

        @Override
        public String getTypeLabel() {
            return null;
        }

        @Override
        public String getHyperlinkText() {
            return "Open Declaration";
        }

        @Override
        public void open() {
            editor.selectAndReveal(target.offset(), target.length());
        }
    }
}
