package net.iic.dsl.internal.printing;

import java.util.List;
import net.iic.dsl.TextRange;
import net.iic.dsl.internal.syntax.Kind;
import net.iic.dsl.internal.syntax.Lines;
import net.iic.dsl.internal.syntax.Section;
import net.iic.dsl.internal.syntax.Tokens;

/**
 * The formatter. It decides each stretch of white space from the tokens around it, and touches nothing else.
 * Declarations and clauses start a line; other line breaks, and single empty lines, are the author's and stay. A
 * declaration with a stray character or an open quote is left alone, since it is unclear where its tokens end.
 */
public final class Layout {
    static final String INDENT = "    ";

    private final Tokens tokens;
    private final String text;
    private final String newline;
    private final Gaps gaps;
    private final List<TextRange> comments;
    private int nextComment;
    private int done;
    private boolean inClause;

    private Layout(Tokens tokens, Gaps gaps) {
        this.tokens = tokens;
        this.gaps = gaps;
        text = tokens.text();
        newline = Lines.delimiter(text);
        comments = tokens.comments();
        done = Lines.firstOffset(text);
    }

    /** Reports, in order, each stretch of white space that should change. */
    public static void arrange(Tokens tokens, Gaps gaps) {
        Layout layout = new Layout(tokens, gaps);
        for (Section section : Section.split(tokens)) {
            layout.arrange(section);
        }
        layout.finish();
    }

    /** Returns a text laid out. */
    public static String format(String text) {
        StringBuilder result = new StringBuilder(text.length());
        int[] copied = {0};
        arrange(new Tokens(text), (range, space) -> {
            result.append(text, copied[0], range.offset()).append(space);
            copied[0] = range.end();
        });
        return result.append(text, copied[0], text.length()).toString();
    }

    private void arrange(Section section) {
        inClause = false;
        place(section.first(), true, "", "");
        if (!isLegible(section)) {
            done = tokens.end(section.last());
            nextComment = tokens.commentsBefore(done);
            return;
        }
        for (int token = section.first() + 1; token <= section.last(); token++) {
            boolean startsClause = section.kind() == Kind.TRANSITION && tokens.kind(token).startsClause()
                    && (tokens.kind(token - 1).endsOperand() || tokens.kind(token - 1) == Kind.ARROW);
            inClause |= startsClause;
            int levels = inClause && !startsClause ? 2 : 1;
            place(token, startsClause, INDENT.repeat(levels), isTight(token) ? "" : " ");
        }
    }

    private boolean isLegible(Section section) {
        for (int token = section.first(); token <= section.last(); token++) {
            Kind kind = tokens.kind(token);
            if (kind == Kind.STRAY || kind == Kind.UNCLOSED_NAME || kind == Kind.UNCLOSED_COMMENT) {
                return false;
            }
        }
        return true;
    }

    /** Lays out the comments before a token, and then the token. */
    private void place(int token, boolean startsLine, String indent, String space) {
        int start = tokens.start(token);
        boolean hasComments = nextComment < comments.size() && comments.get(nextComment).offset() < start;
        boolean hasBreak = placeComments(start, indent);
        if (startsLine && !hasBreak && token > 0) {
            replace(start, Math.max(1, breaksBefore(start)), indent, "");
        } else {
            replace(start, breaksBefore(start), indent, hasComments ? " " : space);
        }
        done = tokens.end(token);
    }

    /** Tells whether one of the comments starts a line. */
    private boolean placeComments(int limit, String indent) {
        boolean hasBreak = false;
        while (nextComment < comments.size() && comments.get(nextComment).offset() < limit) {
            TextRange comment = comments.get(nextComment++);
            int breaks = breaksBefore(comment.offset());
            hasBreak |= breaks > 0;
            replace(comment.offset(), breaks, indent, " ");
            done = comment.end();
        }
        return hasBreak;
    }

    private void finish() {
        placeComments(text.length(), "");
        if (tokens.kind(tokens.size() - 1) != Kind.UNCLOSED_COMMENT) {
            replace(text.length(), 1, "", "");
        }
    }

    private int breaksBefore(int offset) {
        return Math.min(2, Lines.breaks(text, done, offset));
    }

    private void replace(int end, int breaks, String indent, String space) {
        String wanted = breaks > 0 ? newline.repeat(breaks) + indent : space;
        if (done == Lines.firstOffset(text)) {
            wanted = "";
        }
        if (end - done != wanted.length() || !text.startsWith(wanted, done)) {
            gaps.replace(TextRange.between(done, end), wanted);
        }
    }

    /** Tells whether no space belongs between a token and the one before it. */
    private boolean isTight(int token) {
        Kind previous = tokens.kind(token - 1);
        Kind kind = tokens.kind(token);
        if (previous.nesting() > 0 || previous == Kind.DOTS || kind.nesting() < 0) {
            return true;
        }
        return switch (kind) {
            case COMMA, COLON, DOTS, OPEN_BRACKET -> true;
            case OPEN_PARENTHESIS -> previous.startsQuantifier() || isTightOperator(token - 1);
            case NAME, NUMBER -> isTightOperator(token - 1);
            default -> isTightOperator(token) && previous.endsOperand();
        };
    }

    /** A sign clings to its operand, and the end of a range is written {@code N-1}, in one piece with the range. */
    private boolean isTightOperator(int token) {
        Kind kind = tokens.kind(token);
        if (kind == Kind.MINUS && !tokens.kind(token - 1).endsOperand()) {
            return true;
        }
        return (kind == Kind.MINUS || kind == Kind.PLUS) && isAtom(token - 1) && isAtom(token + 1)
                && (tokens.kind(token - 2) == Kind.DOTS || tokens.kind(token + 2) == Kind.DOTS);
    }

    private boolean isAtom(int token) {
        return tokens.kind(token) == Kind.NAME || tokens.kind(token) == Kind.NUMBER;
    }

    /** Receives the formatter's decisions. */
    public interface Gaps {
        /** Says that a stretch of white space, which may be empty, should become another. */
        void replace(TextRange range, String space);
    }
}
