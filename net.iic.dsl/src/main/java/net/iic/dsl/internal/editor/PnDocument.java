package net.iic.dsl.internal.editor;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import net.iic.dsl.Compilation;
import net.iic.dsl.Diagnostic;
import net.iic.dsl.InvariantLine;
import net.iic.dsl.TextRange;
import net.iic.dsl.internal.editor.assist.Proposals;
import net.iic.dsl.internal.editor.services.Edits;
import net.iic.dsl.internal.editor.services.Hovers;
import net.iic.dsl.internal.editor.services.Renaming;
import net.iic.dsl.internal.editor.services.Structure;
import net.iic.dsl.internal.printing.Layout;
import net.iic.dsl.internal.semantics.Analysis;
import net.iic.dsl.internal.semantics.Bindings;
import net.iic.dsl.internal.semantics.Compiler;
import net.iic.dsl.internal.symbols.Source;
import net.iic.dsl.internal.symbols.Symbol;
import net.iic.dsl.internal.syntax.Tokens;

/**
 * The editor's services for one version of a text. Making one costs nothing; each analysis runs when it is first
 * needed and is then kept. Safe for use by several threads. Proposals, outline, folding and formatting never wait
 * for the compilation.
 */
public final class PnDocument {
    private final String text;
    private final Supplier<Source> source;
    private final AtomicReference<Analysis> analysis = new AtomicReference<>();

    /** Does no work yet. */
    public PnDocument(String text) {
        this.text = text;
        source = Suppliers.memoize(() -> new Source(text));
    }

    /** Loads content assist, which takes about a second; call it in the background before the first keystroke. */
    public static void warmUp() {
        PnDocument sample = new PnDocument("place a = 1 transition t: a -> a property p: never a >= 2");
        sample.compilation();
        sample.proposals(sample.text.lastIndexOf('a'));
    }

    /** Tells whether a word that is typed after a text starts a declaration. */
    public static boolean startsDeclaration(String before, String word) {
        return Structure.startsDeclaration(before, word);
    }

    /** Returns the version of the text that all offsets refer to. */
    public String text() {
        return text;
    }

    /** Returns the model, the diagnostics and the source map. */
    public Compilation compilation() {
        return analysis();
    }

    /**
     * Compiles the text unless that is done, and keeps the result for the other services. It never waits for another
     * thread's compilation, which it could not cancel.
     *
     * @throws java.util.concurrent.CancellationException if it is told to stop first; a later call starts anew
     */
    public Compilation compilation(BooleanSupplier isCancelled) {
        if (analysis.get() == null) {
            analysis.compareAndSet(null, Compiler.compile(text, Map.of(), isCancelled));
        }
        return analysis.get();
    }

    /** Returns what fits at a caret, best first. */
    public List<Proposal> proposals(int offset) {
        return Proposals.at(source.get(), offset);
    }

    /** Explains the name or keyword at a caret. */
    public Optional<Hover> hover(int offset) {
        return Hovers.at(analysis(), offset);
    }

    /** Returns the name at a caret, if it is declared somewhere. */
    public Optional<TextRange> nameAt(int offset) {
        Bindings bindings = analysis().bindings();
        return bindings.tokenAt(offset).filter(token -> bindings.symbol(token).isPresent())
                .map(bindings.source().tokens()::range);
    }

    /** Returns where the name at a caret is declared. */
    public Optional<TextRange> definition(int offset) {
        return symbolAt(offset).map(analysis().bindings().source()::nameRange);
    }

    /** Returns the declaration of the name at a caret and all references to it, in order. */
    public List<Occurrence> occurrences(int offset) {
        Bindings bindings = analysis().bindings();
        return symbolAt(offset).stream().flatMap(symbol -> bindings.mentions(symbol).stream()
                .map(token -> new Occurrence(bindings.source().tokens().range(token), token == symbol.site().name())))
                .toList();
    }

    /** Returns every name that is declared or resolved, in the order of the text, with what it stands for. */
    public Map<Occurrence, Category> names() {
        Bindings bindings = analysis().bindings();
        Tokens tokens = bindings.source().tokens();
        Map<Occurrence, Category> names = new LinkedHashMap<>();
        for (int token = 0; token < tokens.size(); token++) {
            Symbol symbol = bindings.symbol(token).orElse(null);
            if (symbol != null) {
                names.put(new Occurrence(tokens.range(token), token == symbol.site().name()),
                        Category.of(symbol.role()));
            }
        }
        return names;
    }

    /** Renames the name at a caret. The new name may come with or without quotes; it gets them if it needs them. */
    public Rename rename(int offset, String newName) {
        return Renaming.rename(analysis(), offset, newName);
    }

    /** Returns the declared names in the order of the text. */
    public List<OutlineEntry> outline() {
        return Structure.outline(source.get());
    }

    /** Returns the declarations and comments that span several lines, from first to last character, in order. */
    public List<TextRange> folds() {
        return Structure.folds(source.get());
    }

    /** Returns the changes of white space that lay the text out. */
    public List<TextEdit> format() {
        List<TextEdit> edits = new ArrayList<>();
        Layout.arrange(source.get().tokens(), (range, space) -> edits.add(new TextEdit(range, space)));
        return edits;
    }

    /** Returns the ways to mend one of the {@link #compilation()}'s diagnostics, best first. */
    public List<QuickFix> fixes(Diagnostic diagnostic) {
        int position = analysis().diagnostics().indexOf(diagnostic);
        if (position < 0) {
            return List.of();
        }
        Edits edits = new Edits(analysis().bindings().source());
        return analysis().problems().get(position).remedies().stream().map(edits::fix).toList();
    }

    /** Appends a line of {@link Compilation#describe} as a property with a fresh name. */
    public TextEdit insertProperty(InvariantLine line) {
        return new Edits(source.get()).appendProperty(line.claim());
    }

    private synchronized Analysis analysis() {
        if (analysis.get() == null) {
            analysis.compareAndSet(null, Compiler.compile(text, Map.of()));
        }
        return analysis.get();
    }

    private Optional<Symbol> symbolAt(int offset) {
        Bindings bindings = analysis().bindings();
        return bindings.tokenAt(offset).flatMap(bindings::symbol);
    }
}
