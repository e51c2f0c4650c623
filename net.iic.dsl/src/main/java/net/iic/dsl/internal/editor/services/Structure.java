package net.iic.dsl.internal.editor.services;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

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
