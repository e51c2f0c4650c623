package net.iic.lsp.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;

import net.iic.dsl.TextRange;
import net.iic.dsl.internal.editor.Category;
import net.iic.dsl.internal.editor.Highlighter;
import net.iic.dsl.internal.syntax.Lines;

/** Encodes the editor's colours, and what each name stands for, as semantic tokens of the standard types. */
final class TokenEncoder {
    static final SemanticTokensLegend LEGEND = new SemanticTokensLegend(
            List.of("keyword", "comment", "number", "operator", "string", "namespace", "variable", "parameter", "enum",
                    "enumMember", "function", "property"),
            List.of("declaration", "readonly"));

    private static final int DECLARATION = 1;
    private static final int READONLY = 2;

    private final Version version;
    private final List<Integer> data = new ArrayList<>();
    private Position last = new Position(0, 0);

    private TokenEncoder(Version version) {
        this.version = version;
    }

    /** Returns the tokens that overlap a range. */
    static SemanticTokens of(Version version, TextRange range) {
        Map<Integer, Token> tokens = new TreeMap<>();
        for (Highlighter.Span span : new Highlighter(version.text()).spans(version.text(), range)) {
            tokens.put(span.range().offset(), new Token(span.range(), type(span.style()),
                    span.style() == Highlighter.Style.DECLARATION ? DECLARATION : 0));
        }
        version.document().names().forEach((name, category) -> {
            if (name.range().offset() < range.end() && range.offset() < name.range().end()) {
                tokens.put(name.range().offset(), new Token(name.range(), type(category),
                        (name.isDeclaration() ? DECLARATION : 0) | (category == Category.CONSTANT ? READONLY : 0)));
            }
        });
        TokenEncoder colouring = new TokenEncoder(version);
        tokens.values().forEach(colouring::add);
        return new SemanticTokens(colouring.data);
    }

    /** Adds a token line by line, since few editors take one that spans lines, as a comment may. */
    private void add(Token token) {
        int start = token.range().offset();
        while (start < token.range().end()) {
            int end = start;
            while (end < token.range().end() && !Lines.isBreak(version.text().charAt(end))) {
                end++;
            }
            if (end > start) {
                Position at = version.position(start);
                int lines = at.getLine() - last.getLine();
                data.addAll(List.of(lines, at.getCharacter() - (lines == 0 ? last.getCharacter() : 0), end - start,
                        LEGEND.getTokenTypes().indexOf(token.type()), token.modifiers()));
                last = at;
            }
            start = end + 1;
        }
    }

    private static String type(Highlighter.Style style) {
        return switch (style) {
            case KEYWORD -> "keyword";
            case COMMENT -> "comment";
            case NUMBER -> "number";
            case OPERATOR -> "operator";
            case QUOTED_NAME -> "string";
            case DECLARATION -> "variable";
        };
    }

    private static String type(Category category) {
        return switch (category) {
            case NET -> "namespace";
            case VARIABLE -> "parameter";
            case CHANNEL -> "enum";
            case MESSAGE -> "enumMember";
            case TRANSITION -> "function";
            case PROPERTY -> "property";
            default -> "variable";
        };
    }

    private record Token(TextRange range, String type, int modifiers) {
    }
}
