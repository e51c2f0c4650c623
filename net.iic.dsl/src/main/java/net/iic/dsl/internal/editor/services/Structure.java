package net.iic.dsl.internal.editor.services;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

import net.iic.dsl.TextRange;
import net.iic.dsl.internal.editor.Category;
import net.iic.dsl.internal.editor.OutlineEntry;
import net.iic.dsl.internal.symbols.Role;
import net.iic.dsl.internal.symbols.Source;
import net.iic.dsl.internal.symbols.Symbol;
import net.iic.dsl.internal.syntax.Kind;
import net.iic.dsl.internal.syntax.Lines;
import net.iic.dsl.internal.syntax.Names;
import net.iic.dsl.internal.syntax.Section;
import net.iic.dsl.internal.syntax.Tokens;

/** The outline and the folds of a text. */
public final class Structure {
    private static final int DETAIL_LENGTH = 80;
    /** The tokens that a name must follow. */
    private static final Set<String> CONTINUING = Set.of(",", "+", "-", "*", "/", "%", "|", "(", "[", "=", "==", "!=",
            "<", "<=", ">", ">=", "..", "and", "or", "not");

    private Structure() {
    }

    /** Returns the declared names in the order of the text. */
    public static List<OutlineEntry> outline(Source source) {
        return source.symbols().stream().filter(symbol -> symbol.role() != Role.MESSAGE)
                .map(symbol -> entry(source, symbol)).toList();
    }

    /** Returns the start of what follows the name in a declaration, less a colon right after the name. */
    public static String detail(Tokens tokens, Symbol symbol) {
        int first = symbol.site().name() + 1;
        return excerpt(tokens, tokens.kind(first) == Kind.COLON ? first + 1 : first, symbol.site().last(),
                DETAIL_LENGTH);
    }

    /** Returns some tokens on one line, cut off after about so many characters. */
    static String excerpt(Tokens tokens, int first, int last, int length) {
        return first > last ? ""
                : Names.shorten(tokens.excerpt(tokens.range(first, Math.min(last, first + length))), length);
    }

    /** Returns the declarations and comments that span several lines. */
    public static List<TextRange> folds(Source source) {
        Tokens tokens = source.tokens();
        List<TextRange> folds = commentBlocks(tokens);
        for (Section section : source.sections()) {
            folds.add(tokens.range(section.first(), section.last()));
        }
        folds.removeIf(fold -> Lines.breaks(tokens.text(), fold.offset(), fold.end()) == 0);
        folds.sort(Comparator.comparingInt(TextRange::offset));
        return folds;
    }

    /** Tells whether a word starts a declaration after a text. Most keywords can also be names, or be in a comment. */
    public static boolean startsDeclaration(String before, String word) {
        Tokens tokens = new Source(before).tokens();
        int last = tokens.size() - 1;
        while (last >= 0 && tokens.kind(last) == Kind.END) {
            last--;
        }
        if (last >= 0 && CONTINUING.contains(tokens.text(last))) {
            return false;
        }
        String start = before + word + " ";
        return outline(new Source(start + "x: x")).stream()
                .anyMatch(entry -> entry.nameRange().offset() == start.length());
    }

    private static OutlineEntry entry(Source source, Symbol symbol) {
        return new OutlineEntry(Category.of(symbol.role()), symbol.name(), detail(source.tokens(), symbol),
                source.declarationRange(symbol), source.nameRange(symbol),
                symbol.messages().values().stream().map(message -> entry(source, message)).toList());
    }

    /** Joins the comments that stand on consecutive lines of their own. */
    private static List<TextRange> commentBlocks(Tokens tokens) {
        String text = tokens.text();
        List<TextRange> blocks = new ArrayList<>();
        for (TextRange comment : tokens.comments()) {
            if (!Lines.startsLine(text, comment.offset())) {
                continue;
            }
            TextRange previous = blocks.isEmpty() ? null : blocks.get(blocks.size() - 1);
            if (previous != null && tokens.at(previous.offset()) == tokens.at(comment.offset())
                    && Lines.breaks(text, previous.end(), comment.offset()) == 1) {
                blocks.set(blocks.size() - 1, TextRange.between(previous.offset(), comment.end()));
            } else {
                blocks.add(comment);
            }
        }
        return blocks;
    }
}
