package net.iic.dsl.ui.internal.editor.presentation;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import net.iic.dsl.internal.session.Fact;
import net.iic.dsl.ui.internal.editor.Draft;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.codemining.AbstractCodeMiningProvider;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.LineContentCodeMining;

/** Shows a place's bound within its line, where more text follows the declaration. {@link LineLabels} does the rest. */
public final class FactMinings extends AbstractCodeMiningProvider {
    /** Each mining makes the editor lay its line out anew, so a generated file gets only the first ones. */
    private static final int MOST = 1000;

    /** Returns the facts that are shown within their lines. */
    public static List<Fact> of(Draft draft) {
        String text = draft.current().text();
        return draft.facts().stream().filter(fact -> isWithinLine(fact, text)).limit(MOST).toList();
    }

    static boolean isWithinLine(Fact fact, String text) {
        int end = fact.declaration().end();
        return fact.kind() != Fact.Kind.DEAD && end < text.length() && "\r\n".indexOf(text.charAt(end)) < 0;
    }

    @Override
    public CompletableFuture<List<? extends ICodeMining>> provideCodeMinings(ITextViewer viewer,
            IProgressMonitor monitor) {
        return CompletableFuture.completedFuture(Draft.of(viewer.getDocument()).stream()
                .flatMap(draft -> of(draft).stream().map(fact -> new Mining(viewer, draft, fact))).toList());
    }

    private final class Mining extends LineContentCodeMining {
        Mining(ITextViewer viewer, Draft draft, Fact fact) {
            super(new Position(fact.declaration().end(), 1), FactMinings.this,
                    click -> LineLabel.insert(viewer, draft, fact));
            setLabel("  " + fact.label());
        }
    }
}
