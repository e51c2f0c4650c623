package net.iic.dsl.internal.editor.services;

import java.util.List;
import java.util.stream.Collectors;

import net.iic.dsl.TextRange;
import net.iic.dsl.internal.symbols.Symbol;
import net.iic.dsl.internal.syntax.Lines;
import net.iic.dsl.internal.syntax.Tokens;

/** Finds the comments that belong to a declaration. */
public final class Comments {
    private Comments() {
    }

    /** Returns the comments just above a name in a list, or else those just above its declaration, as plain text. */
    public static String documentation(Tokens tokens, Symbol symbol) {
        Symbol.Site site = symbol.site();
        if (site.section() == null) {
            return "";
        }
        List<TextRange> comments = above(tokens, site.name());
        if (comments.isEmpty()) {
            comments = above(tokens, site.section().first());
        }
        return comments.stream().flatMap(comment -> withoutMarkers(comment.in(tokens.text())).stream())
                .collect(Collectors.joining("\n")).strip();
    }

    /** Returns the run of comments before a token that no empty line interrupts, and that starts a line. */
    static List<TextRange> above(Tokens tokens, int token) {
        String text = tokens.text();
        int end = tokens.commentsBefore(tokens.start(token));
        int first = end;
        int limit = token == 0 ? 0 : tokens.end(token - 1);
        int next = tokens.start(token);
        while (first > 0) {
            TextRange comment = tokens.comments().get(first - 1);
            if (comment.offset() < limit || !Lines.startsLine(text, comment.offset())
                    || Lines.breaks(text, comment.end(), next) > 1) {
                break;
            }
            next = comment.offset();
            first--;
        }
        return tokens.comments().subList(first, end);
    }

    /** Returns where the comments end that follow a token in its line, or else where the token ends. */
    static int endOfRemarks(Tokens tokens, int token) {
        int end = tokens.end(token);
        int limit = token + 1 < tokens.size() ? tokens.start(token + 1) : tokens.text().length();
        for (TextRange comment : tokens.comments().subList(tokens.commentsBefore(end), tokens.commentsBefore(limit))) {
            if (Lines.breaks(tokens.text(), end, comment.offset()) > 0) {
                break;
            }
            end = comment.end();
        }
        return end;
    }

    private static List<String> withoutMarkers(String comment) {
        if (comment.startsWith("//")) {
            return List.of(comment.replaceFirst("^/+ ?", "").stripTrailing());
        }
        return comment.substring(2, comment.length() - 2).lines()
                .map(line -> line.strip().replaceFirst("^\\*+ ?", "")).toList();
    }
}
