package net.iic.dsl.ui.internal.editor.assist;

import net.iic.dsl.TextRange;
import net.iic.dsl.internal.editor.Proposal;
import net.iic.dsl.ui.internal.Plugin;
import net.iic.dsl.ui.internal.editor.CategoryIcons;
import net.iic.dsl.ui.internal.editor.PopUps;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension3;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;

/** One proposal in the list. It stays there while the user types on in it; Tab steps through a template's fields. */
final class Completion implements ICompletionProposal, ICompletionProposalExtension2, ICompletionProposalExtension3,
        ICompletionProposalExtension6 {
    private final Proposal proposal;
    private final String text;
    /** Moves left when the proposal is applied, if it takes the indentation away. */
    private int start;

    Completion(Proposal proposal) {
        this.proposal = proposal;
        start = proposal.edit().range().offset();
        text = proposal.edit().text();
    }

    @Override
    public boolean validate(IDocument document, int caret, DocumentEvent event) {
        try {
            String typed = document.get(start, caret - start);
            return caret == proposal.edit().range().end() && event == null
                    || !typed.endsWith(" ") && startsWith(proposal.label(), typed)
                    || text.startsWith("\"") && startsWith(text, typed);
        } catch (BadLocationException beforeTheWord) {
            return false;
        }
    }

    @Override
    public void apply(ITextViewer viewer, char trigger, int modifiers, int caret) {
        try {
            start -= Typing.surplusIndentation(viewer.getDocument(), start, text.split(" ", 2)[0]);
            viewer.getDocument().replace(start, caret - start, text);
            if (!proposal.fields().isEmpty()) {
                linkFields(viewer);
            }
        } catch (BadLocationException outdated) {
            Plugin.log("Cannot insert " + proposal.label(), outdated);
        }
    }

    @Override
    public void apply(IDocument document) {
        throw new UnsupportedOperationException("the editor passes its viewer");
    }

    @Override
    public Point getSelection(IDocument document) {
        TextRange selection = proposal.fields().isEmpty() ? new TextRange(text.length(), 0) : proposal.fields().get(0);
        return new Point(start + selection.offset(), selection.length());
    }

    @Override
    public String getDisplayString() {
        return getStyledDisplayString().getString();
    }

    @Override
    public StyledString getStyledDisplayString() {
        StyledString label = new StyledString(proposal.label());
        return proposal.detail().isEmpty() ? label
                : label.append(" - " + proposal.detail(), StyledString.QUALIFIER_STYLER);
    }

    @Override
    public String getAdditionalProposalInfo() {
        return proposal.documentation().isEmpty() ? null : PopUps.escape(proposal.documentation());
    }

    @Override
    public IInformationControlCreator getInformationControlCreator() {
        // This kind reads HTML, and breaks long lines.
        return parent -> new DefaultInformationControl(parent, (String) null);
    }

    @Override
    public CharSequence getPrefixCompletionText(IDocument document, int caret) {
        return text;
    }

    @Override
    public int getPrefixCompletionStart(IDocument document, int caret) {
        return start;
    }

    @Override
    public Image getImage() {
        return CategoryIcons.icon(proposal.category());
    }

    @Override
    public IContextInformation getContextInformation() {
        return null;
    }

    @Override
    public void selected(ITextViewer viewer, boolean smartToggle) {
        // There is no preview.
    }

    @Override
    public void unselected(ITextViewer viewer) {
        // There is no preview.
    }

    private void linkFields(ITextViewer viewer) throws BadLocationException {
        LinkedModeModel model = new LinkedModeModel();
        int stop = 0;
        for (TextRange field : proposal.fields()) {
            LinkedPositionGroup group = new LinkedPositionGroup();
            group.addPosition(new LinkedPosition(viewer.getDocument(), start + field.offset(), field.length(), stop++));
            model.addGroup(group);
        }
        model.forceInstall();
        LinkedModeUI fields = new EditorLinkedModeUI(model, viewer);
        fields.setExitPosition(viewer, start + text.length(), 0, Integer.MAX_VALUE);
        fields.enter();
    }

    private static boolean startsWith(String word, String prefix) {
        return word.regionMatches(true, 0, prefix, 0, prefix.length());
    }
}
