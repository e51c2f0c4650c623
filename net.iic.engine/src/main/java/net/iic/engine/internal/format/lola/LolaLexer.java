package net.iic.engine.internal.format.lola;

import java.io.IOException;

import net.iic.engine.format.InputException;
import net.iic.engine.internal.format.text.Cursor;
import net.iic.engine.internal.format.text.Texts;
import net.iic.engine.internal.format.text.Warnings;

/** Cuts a {@code .lola} file into words and punctuation. A word is a keyword, a name or a number. */
final class LolaLexer {
    private static final boolean[] ENDS_A_WORD = Cursor.wordEnds(",;:(){}");

    private final Cursor cursor;
    private final Warnings warnings;
    /** The current token if it is a word, or else null. */
    private String word;
    /** The first character of the current token. */
    private int first;
    /** The line on which a comment in braces last ended, and whether a token has followed it. */
    private int commentLine;
    private boolean tokenAfterComment;

    LolaLexer(Cursor cursor, Warnings warnings) throws IOException, InputException {
        this.cursor = cursor;
        this.warnings = warnings;
        advance();
    }

    void advance() throws IOException, InputException {
        word = null;
        while (true) {
            first = cursor.skipSpace();
            if (first == '{') {
                skipBraces();
            } else if (cursor.take('/')) {
                if (!cursor.take('*')) {
                    word = "/".concat(cursor.word(ENDS_A_WORD));
                    break;
                }
                skipBlockComment();
            } else {
                if (first >= ENDS_A_WORD.length || first != Cursor.END && !ENDS_A_WORD[first]) {
                    word = cursor.word(ENDS_A_WORD);
                }
                break;
            }
        }
        tokenAfterComment = true;
    }

    /** LoLA ends such a comment at the last brace of its line; the tools that write for it also use several lines. */
    private void skipBraces() throws IOException, InputException {
        if (cursor.line() == commentLine && tokenAfterComment) {
            warnings.addCaveatOnce("comments", cursor.diagnostic("IIC reads what stands between two comments on one "
                    + "line, where LoLA takes all of it for one comment"));
        }
        int depth = 0;
        int last = '{';
        do {
            int next = cursor.next();
            if (next == Cursor.END && last != '}') {
                throw cursor.error("the comment is not closed");
            }
            if (last == '}' && (next == '\n' || next == Cursor.END)) {
                break;
            }
            depth += next == '{' ? 1 : next == '}' ? -1 : 0;
            last = Texts.isBlank(next) ? last : next;
        } while (depth > 0);
        commentLine = cursor.line();
        tokenAfterComment = false;
    }

    private void skipBlockComment() throws IOException, InputException {
        for (int next = cursor.next(); next != '*' || !cursor.take('/'); next = cursor.next()) {
            if (next == Cursor.END) {
                throw cursor.error("the comment is not closed");
            }
        }
    }

    /** Returns the current token if it is a word, or else null. */
    String word() {
        return word;
    }

    boolean at(String keyword) {
        return keyword.equals(word);
    }

    boolean at(int punctuation) {
        return word == null && first == punctuation;
    }

    boolean take(String keyword) throws IOException, InputException {
        boolean found = at(keyword);
        if (found) {
            advance();
        }
        return found;
    }

    boolean take(char punctuation) throws IOException, InputException {
        boolean found = at(punctuation);
        if (found) {
            cursor.next();
            advance();
        }
        return found;
    }

    InputException expected(String what) throws IOException {
        return cursor.error("expected " + what + " but found "
                + (word == null ? cursor.describeNext() : Texts.quote(word)));
    }
}
