package net.iic.dsl.internal.editor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

import net.iic.dsl.TextRange;
import net.iic.dsl.internal.symbols.Source;
import net.iic.dsl.internal.syntax.Kind;
import net.iic.dsl.internal.syntax.Scanner;
import net.iic.dsl.internal.syntax.Tokens;

/**
 * Colours one changing text, without compiling it: the work for an edit grows with the declarations that it touches,
 * not with the text. For use by one thread.
 */
public final class Highlighter {
    /** An edit can change a word only if it is no further from the word's start than this. */
    private static final int LONGEST_ANCHOR = Kind.TRANSITION.spelling().length();

    /**
     * Offset 0 and the offsets of the reserved declaration keywords. What lies between two of them can be coloured
     * without a look at the rest.
     */
    private int[] anchors = {0};

    /** Starts with a text, which is not kept. */
    public Highlighter(CharSequence text) {
        edited(text, 0, 0, text.length());
    }

    /**
     * Takes note of an edit; call it for each one.
     *
     * @param text after the edit
     * @return the part of the new text whose colours may have changed
     */
    public TextRange edited(CharSequence text, int offset, int removed, int inserted) {
        int first = anchorAtOrBefore(Math.max(0, offset - LONGEST_ANCHOR - 1));
        int start = anchors[first];
        int shift = inserted - removed;
        IntStream.Builder updated = IntStream.builder();
        Arrays.stream(anchors, 0, first + 1).forEach(updated);
        int end = text.length();
        Scanner scanner = new Scanner(text, start);
        for (Kind kind = scanner.next(); kind != Kind.END; kind = scanner.next()) {
            if (kind.startsDeclaration() && kind.isReserved() && scanner.start() > start) {
                int old = scanner.start() < offset + inserted ? -1
                        : Arrays.binarySearch(anchors, scanner.start() - shift);
                if (old > 0) {
                    end = scanner.start();
                    Arrays.stream(anchors, old, anchors.length).map(anchor -> anchor + shift).forEach(updated);
                    break;
                }
                updated.add(scanner.start());
            }
        }
        anchors = updated.build().toArray();
        return TextRange.between(start, end);
    }

    /** Returns the coloured stretches that overlap a range, in order. What lies between them is plain. */
    public List<Span> spans(CharSequence text, TextRange range) {
        List<Span> spans = new ArrayList<>();
        int first = anchorAtOrBefore(range.offset());
        for (int part = first; part < anchors.length && anchors[part] < range.end(); part++) {
            int start = anchors[part];
            int end = part + 1 < anchors.length ? anchors[part + 1] : text.length();
            for (Span span : colour(text.subSequence(start, end).toString())) {
                TextRange moved = new TextRange(start + span.range().offset(), span.range().length());
                if (moved.offset() < range.end() && range.offset() < moved.end()) {
                    spans.add(new Span(moved, span.style()));
                }
            }
        }
        return spans;
    }

    private int anchorAtOrBefore(int offset) {
        int found = Arrays.binarySearch(anchors, offset);
        return found >= 0 ? found : -found - 2;
    }

    private static List<Span> colour(String part) {
        Source source = new Source(part);
        Tokens tokens = source.tokens();
        List<Span> spans = new ArrayList<>();
        for (int token = 0; token < tokens.size(); token++) {
            TextRange range = tokens.range(token);
            style(source, token).ifPresent(style -> spans.add(new Span(range, style)));
        }
        tokens.comments().forEach(comment -> spans.add(new Span(comment, Style.COMMENT)));
        spans.sort(Comparator.comparingInt(span -> span.range().offset()));
        return spans;
    }

    private static Optional<Style> style(Source source, int token) {
        Tokens tokens = source.tokens();
        Kind kind = tokens.kind(token);
        if (kind == Kind.NAME && source.declaredAt(token).isPresent()) {
            return Optional.of(Style.DECLARATION);
        }
        return switch (kind) {
            case NAME, UNCLOSED_NAME -> tokens.text().charAt(tokens.start(token)) == '"'
                    ? Optional.of(Style.QUOTED_NAME) : Optional.empty();
            case NUMBER -> Optional.of(Style.NUMBER);
            case UNCLOSED_COMMENT -> Optional.of(Style.COMMENT);
            case STRAY -> Optional.empty();
            default -> Optional.of(kind.isKeyword() ? Style.KEYWORD : Style.OPERATOR);
        };
    }

    /** A stretch of one colour. */
    public record Span(TextRange range, Style style) {
    }

    /** The colours. {@code DECLARATION} is a name where it is introduced, quoted or not. */
    public enum Style { KEYWORD, COMMENT, NUMBER, QUOTED_NAME, DECLARATION, OPERATOR }
}
