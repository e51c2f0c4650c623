package net.iic.dsl.ui.internal.editor;

import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import net.iic.dsl.Compilation;
import net.iic.dsl.Diagnostic;
import net.iic.dsl.TextRange;
import net.iic.dsl.internal.editor.OutlineEntry;
import net.iic.dsl.internal.editor.PnDocument;

/**
 * What the background has worked out about one version of an editor's text, so that the UI thread need not.
 *
 * @param source that version
 * @param compilation its model, diagnostics and source map
 * @param outline its declarations
 * @param folds what can be folded
 * @param fixable those of the first few diagnostics that have a quick fix
 */
public record DraftAnalysis(PnDocument source, Compilation compilation, List<OutlineEntry> outline,
        List<TextRange> folds, Set<Diagnostic> fixable) {
    /** Looking for a fix compares a name with all others, which is too slow to do for hundreds of errors. */
    private static final int MOST_LIGHT_BULBS = 20;

    static DraftAnalysis of(PnDocument source, BooleanSupplier isCancelled) {
        Compilation compilation = source.compilation(isCancelled);
        Set<Diagnostic> fixable = compilation.diagnostics().stream().limit(MOST_LIGHT_BULBS)
                .filter(diagnostic -> !source.fixes(diagnostic).isEmpty()).collect(Collectors.toSet());
        return new DraftAnalysis(source, compilation, source.outline(), source.folds(), fixable);
    }

    /** Returns what all ranges refer to. */
    public String text() {
        return source.text();
    }
}
