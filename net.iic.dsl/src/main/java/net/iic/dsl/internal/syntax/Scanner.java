package net.iic.dsl.internal.syntax;

import java.util.ArrayList;
import java.util.List;

/**
 * Cuts a text into tokens and comments. It reports every word that is spelt like a keyword as that keyword, and never
 * fails: what makes no sense becomes a token that the parser will not accept.
 */
public final class Scanner {
    private static final char ZERO_WIDTH_SPACE = 0x200B;
    private static final char NEXT_LINE = 0x85;
    private static final Kind[] SYMBOLS = symbols();
    private static final String[] FOREIGN_OPERATORS = {"&&", "||", "=>", "=<"};

    private final CharSequence text;
    private int start;
    private int end;

    /** Starts at an offset that is not inside a token or comment. */
    public Scanner(CharSequence text, int offset) {
        this.text = text;
        end = offset;
    }

    /** Tells whether a character only separates tokens. Non-breaking spaces and the byte-order mark do. */
    public static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == Lines.BYTE_ORDER_MARK
                || c == ZERO_WIDTH_SPACE || c == NEXT_LINE;
    }

    /** Returns where the current token starts. */
    public int start() {
        return start;
    }

    /** Returns the first offset after the current token. */
    public int end() {
        return end;
    }

    /** Moves to the next token or comment; at the end of the text that is {@link Kind#END}. */
    public Kind next() {
        while (end < text.length() && isSpace(text.charAt(end))) {
            end++;
        }
        start = end;
        if (end == text.length()) {
            return Kind.END;
        }
        int first = Character.codePointAt(text, end);
        if (Names.isNamePart(first)) {
            return word();
        }
        end += Character.charCount(first);
        return switch (first) {
            case '"' -> quotedName();
            case '/' -> slash();
            default -> symbol(first);
        };
    }

    /** Reads the longest symbol of the grammar. Operators of other languages stay in one piece, for the error. */
    private Kind symbol(int first) {
        Kind longest = null;
        for (Kind symbol : SYMBOLS) {
            String spelling = symbol.spelling();
            if (spelling.charAt(0) == first && isNext(spelling)
                    && (longest == null || spelling.length() > longest.spelling().length())) {
                longest = symbol;
            }
        }
        for (String operator : FOREIGN_OPERATORS) {
            if (operator.charAt(0) == first && isNext(operator)) {
                end = start + operator.length();
                return Kind.STRAY;
            }
        }
        if (longest == null) {
            return mathematicalSymbol(first);
        }
        end = start + longest.spelling().length();
        return longest;
    }

    private boolean isNext(String spelling) {
        for (int offset = 1; offset < spelling.length(); offset++) {
            if (start + offset == text.length() || text.charAt(start + offset) != spelling.charAt(offset)) {
                return false;
            }
        }
        return true;
    }

    private static Kind mathematicalSymbol(int character) {
        return switch (character) {
            case '×' -> Kind.TIMES;
            case '−' -> Kind.MINUS;
            case '≥', '⩾' -> Kind.AT_LEAST;
            case '≤', '⩽' -> Kind.AT_MOST;
            case '≠' -> Kind.UNEQUAL;
            case '→', '⟶' -> Kind.ARROW;
            default -> Kind.STRAY;
        };
    }

    private static Kind[] symbols() {
        List<Kind> symbols = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            if (kind.isSymbol()) {
                symbols.add(kind);
            }
        }
        return symbols.toArray(new Kind[0]);
    }

    private Kind word() {
        boolean digits = true;
        boolean lowerCase = true;
        while (end < text.length()) {
            int character = Character.codePointAt(text, end);
            if (!Names.isNamePart(character)) {
                break;
            }
            digits &= '0' <= character && character <= '9';
            lowerCase &= 'a' <= character && character <= 'z';
            end += Character.charCount(character);
        }
        if (digits) {
            return Kind.NUMBER;
        }
        return lowerCase ? Kind.of(text.subSequence(start, end).toString()) : Kind.NAME;
    }

    private Kind quotedName() {
        while (!atLineEnd()) {
            char c = text.charAt(end++);
            if (c == '"') {
                return Kind.NAME;
            }
            if (c == '\\' && !atLineEnd()) {
                end++;
            }
        }
        return Kind.UNCLOSED_NAME;
    }

    private Kind slash() {
        if (take('/')) {
            while (!atLineEnd()) {
                end++;
            }
            return Kind.COMMENT;
        }
        if (!take('*')) {
            return Kind.DIVIDE;
        }
        while (end < text.length()) {
            if (text.charAt(end++) == '*' && take('/')) {
                return Kind.COMMENT;
            }
        }
        return Kind.UNCLOSED_COMMENT;
    }

    private boolean atLineEnd() {
        return end == text.length() || Lines.isBreak(text.charAt(end));
    }

    private boolean take(char wanted) {
        boolean found = end < text.length() && text.charAt(end) == wanted;
        if (found) {
            end++;
        }
        return found;
    }
}
