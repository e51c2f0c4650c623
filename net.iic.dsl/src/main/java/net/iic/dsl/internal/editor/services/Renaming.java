package net.iic.dsl.internal.editor.services;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.iic.dsl.Diagnostic;
import net.iic.dsl.internal.editor.Rename;
import net.iic.dsl.internal.editor.TextEdit;
import net.iic.dsl.internal.semantics.Analysis;
import net.iic.dsl.internal.semantics.Bindings;
import net.iic.dsl.internal.semantics.Compiler;
import net.iic.dsl.internal.symbols.Source;
import net.iic.dsl.internal.symbols.Symbol;
import net.iic.dsl.internal.syntax.Lines;
import net.iic.dsl.internal.syntax.Names;
import net.iic.dsl.internal.syntax.Tokens;

/** Renames a symbol, and compiles the result to see that each name still means what it did. */
public final class Renaming {
    private Renaming() {
    }

    /** Renames the name at a caret to what the user has typed. */
    public static Rename rename(Analysis analysis, int offset, String input) {
        Bindings bindings = analysis.bindings();
        Optional<Symbol> symbol = bindings.tokenAt(offset).flatMap(bindings::symbol);
        if (symbol.isEmpty()) {
            return new Rename.Refused("There is no declared name here.");
        }
        if (analysis.problems().stream().anyMatch(problem -> problem.code().stopsParser())) {
            return new Rename.Refused("Mend the syntax errors first: they may hide some uses of the name.");
        }
        String wanted = input.strip();
        String name = Names.isOneToken(wanted) ? Names.read(wanted) : wanted;
        if (name.isEmpty()) {
            return new Rename.Refused("Enter a name.");
        }
        Tokens tokens = bindings.source().tokens();
        List<Integer> mentions = bindings.mentions(symbol.get());
        List<TextEdit> edits = mentions.stream().map(token -> Edits.word(tokens.text(), tokens.range(token),
                Names.spell(name))).toList();
        Analysis renamed = Compiler.compile(TextEdit.apply(tokens.text(), edits), Map.of());
        if (errors(renamed) > errors(analysis)) {
            String message = clash(renamed, symbol.get()).orElseGet(() -> renamed.diagnostics().stream()
                    .filter(Diagnostic::isError).map(Diagnostic::message)
                    .filter(found -> analysis.diagnostics().stream().noneMatch(old -> old.message().equals(found)))
                    .findFirst().orElse("the name is taken"));
            return new Rename.Refused("That would be an error: " + message + ".");
        }
        Bindings after = renamed.bindings();
        if (!after.symbol(symbol.get().site().name()).map(after::mentions).equals(Optional.of(mentions))) {
            return new Rename.Refused(Names.cite(name) + " already means something else where it would be used.");
        }
        return new Rename.Edits(edits);
    }

    /** The compiler blames the later of two declarations, but here the one that keeps its name is in the way. */
    private static Optional<String> clash(Analysis renamed, Symbol symbol) {
        Source source = renamed.bindings().source();
        int name = symbol.site().name();
        return source.clashes().stream().filter(clash -> clash.first().site().name() == name).findFirst()
                .map(clash -> source.duplicateMessage(clash.second(), new Lines(source.tokens().text())));
    }

    private static long errors(Analysis analysis) {
        return analysis.diagnostics().stream().filter(Diagnostic::isError).count();
    }
}
