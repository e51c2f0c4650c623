package net.iic.dsl.ui.internal.editor.navigation;

import java.util.Arrays;
import net.iic.dsl.TextRange;
import net.iic.dsl.internal.editor.Occurrence;
import net.iic.dsl.internal.editor.PnDocument;
import net.iic.dsl.ui.internal.Icons;
import net.iic.dsl.ui.internal.Plugin;
import net.iic.dsl.ui.internal.verification.SourceFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.search.ui.ISearchQuery;
import org.eclipse.search.ui.ISearchResult;
import org.eclipse.search.ui.text.AbstractTextSearchResult;
import org.eclipse.search.ui.text.IEditorMatchAdapter;
import org.eclipse.search.ui.text.IFileMatchAdapter;
import org.eclipse.search.ui.text.Match;
import org.eclipse.ui.IEditorPart;

/** The search for the references to one name, and its result. */
public final class References extends AbstractTextSearchResult implements ISearchQuery, IEditorMatchAdapter {
    private static final int LONGEST_LINE = 200;

    private final SourceFile file;
    private final PnDocument source;
    private final TextRange name;

    /** Searches when the Search view runs it. */
    public References(SourceFile file, PnDocument source, TextRange name) {
        this.file = file;
        this.source = source;
        this.name = name;
    }

    SourceFile file() {
        return file;
    }

    @Override
    public IStatus run(IProgressMonitor monitor) {
        IDocument lines = new Document(source.text());
        try {
            for (Occurrence mention : source.occurrences(name.offset() + name.length() / 2)) {
                if (!mention.isDeclaration()) {
                    int number = lines.getLineOfOffset(mention.range().offset());
                    IRegion region = lines.getLineInformation(number);
                    String text = lines.get(region.getOffset(), Math.min(region.getLength(), LONGEST_LINE)).strip();
                    addMatch(new Match(new Line(number + 1, text), mention.range().offset(), mention.range().length()));
                }
            }
            return Status.OK_STATUS;
        } catch (BadLocationException failure) {
            return Plugin.error("Cannot list the references", failure);
        }
    }

    @Override
    public String getLabel() {
        int count = getMatchCount();
        return "'" + name.in(source.text()) + "' - " + count + (count == 1 ? " reference in " : " references in ")
                + file.name();
    }

    @Override
    public String getTooltip() {
        return getLabel();
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return Icons.descriptor("net");
    }

    @Override
    public boolean canRerun() {
        return false;
    }

    @Override
    public boolean canRunInBackground() {
        return true;
    }

    @Override
    public ISearchResult getSearchResult() {
        return this;
    }

    @Override
    public ISearchQuery getQuery() {
        return this;
    }

    @Override
    public IEditorMatchAdapter getEditorMatchAdapter() {
        return this;
    }

    @Override
    public IFileMatchAdapter getFileMatchAdapter() {
        return null;
    }

    @Override
    public boolean isShownInEditor(Match match, IEditorPart editor) {
        return file.editorInput().equals(editor.getEditorInput());
    }

    @Override
    public Match[] computeContainedMatches(AbstractTextSearchResult result, IEditorPart editor) {
        return Arrays.stream(getElements()).flatMap(line -> Arrays.stream(getMatches(line)))
                .filter(match -> isShownInEditor(match, editor)).toArray(Match[]::new);
    }

    /** A row of the result; lines count from 1. */
    record Line(int number, String text) {
    }
}
