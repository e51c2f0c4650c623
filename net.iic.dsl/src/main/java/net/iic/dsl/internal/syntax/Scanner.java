package net.iic.dsl.internal.syntax;

/**
 * Cuts a text into tokens and comments. It reports every word that is spelt like a keyword as that keyword, and never
 * fails: what makes no sense becomes a token that the parser will not accept.
 */
public final class Scanner {
    private static final char ZERO_WIDTH_SPACE = 0x200B;
    private static final char NEXT_LINE = 0x85;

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
            case '-' -> take('>') ? Kind.ARROW : Kind.MINUS;
            case '>' -> take('=') ? Kind.AT_LEAST : Kind.MORE;
            case '<' -> take('=') ? Kind.AT_MOST : Kind.LESS;
            case '=' -> equalsSign();
            case '!' -> take('=') ? Kind.UNEQUAL : Kind.STRAY;
            case '.' -> take('.') ? Kind.DOTS : Kind.STRAY;
            case '|' -> take('|') ? Kind.STRAY : Kind.BAR;
            case '&' -> ampersands();
            default -> single(first);
        };
    }

    private static Kind single(int character) {
        return switch (character) {
            case ',' -> Kind.COMMA;
            case ':' -> Kind.COLON;
            case '[' -> Kind.OPEN_BRACKET;
            case ']' -> Kind.CLOSE_BRACKET;
            case '(' -> Kind.OPEN_PARENTHESIS;
            case ')' -> Kind.CLOSE_PARENTHESIS;
            case '+' -> Kind.PLUS;
            case '%' -> Kind.MODULO;
            case '*', '×' -> Kind.TIMES;
            case '−' -> Kind.MINUS;
            case '≥', '⩾' -> Kind.AT_LEAST;
            case '≤', '⩽' -> Kind.AT_MOST;
            case '≠' -> Kind.UNEQUAL;
            case '→', '⟶' -> Kind.ARROW;
            default -> Kind.STRAY;
        };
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

    /** Operators of other languages stay in one piece, so that the error can name ours. */
    private Kind equalsSign() {
        if (take('=')) {
            return Kind.EQUAL;
        }
        return take('>') || take('<') ? Kind.STRAY : Kind.ASSIGN;
    }

    private Kind ampersands() {
        take('&');
        return Kind.STRAY;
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
