package net.iic.dsl.internal.syntax;

import net.iic.dsl.internal.Limits;
import net.iic.dsl.internal.ast.Node;

/**
 * One run over some tokens; the generated subclass has a method for each rule of the grammar. From the first token that
 * does not fit, the rules see only the end of the text, so each of them returns the part of its node that it has.
 */
abstract class Parser {
    /** The most rules that are entered for one level of nesting. */
    private static final int RULES_PER_LEVEL = 9;
    private static final int NO_FAILURE = -1;

    private final Tokens tokens;
    private final int end;
    private final Kind extra;
    private int position;
    private int brackets;
    private int rules;
    private boolean isStopped;
    private boolean isTooDeep;
    private int failure = NO_FAILURE;

    /** Reads the tokens from {@code first} up to but without {@code end}, then one of a kind, unless that is END. */
    Parser(Tokens tokens, int first, int end, Kind extra) {
        this.tokens = tokens;
        this.end = end;
        this.extra = extra;
        position = first;
    }

    /** Tells whether the rule that was run has taken all tokens. */
    final boolean finish() {
        if (next() != Kind.END) {
            fail();
        }
        return failure == NO_FAILURE;
    }

    /** Returns the first token that did not fit, which may be the one after the last. */
    final int failure() {
        return failure;
    }

    /** Tells whether that token only went past the limit on nesting. */
    final boolean isTooDeep() {
        return isTooDeep;
    }

    /** Starts a rule, and returns its first token. Chains such as {@code not not ...} nest without any brackets. */
    final int enter() {
        if (++rules > (Limits.NESTING + 2) * RULES_PER_LEVEL) {
            refuseDepth();
        }
        return position;
    }

    final Node leave(Node node, int first) {
        rules--;
        int last = Math.min(position, end) - 1;
        if (node != null && first <= last) {
            node.cover(first, last, tokens.start(first), tokens.end(last));
        }
        return node;
    }

    final Kind next() {
        return kindAt(position);
    }

    final boolean at(Kind first, Kind second) {
        return next() == first && kindAt(position + 1) == second;
    }

    /** Returns a name without its quotes, a number's digits, or an ASCII spelling; null if another kind is next. */
    final String take(Kind kind) {
        if (next() != kind) {
            fail();
            return null;
        }
        brackets += kind.nesting();
        if (brackets > Limits.NESTING) {
            refuseDepth();
        }
        int token = position++;
        return token < end && kind.spelling().isEmpty() ? tokens.name(token) : kind.spelling();
    }

    final void fail() {
        failure = failure == NO_FAILURE ? position : failure;
        isStopped = true;
    }

    /** After an error in one entry of a list, moves on to the next, so that its name is still declared. */
    final boolean skipsToComma() {
        int token = position;
        int depth = brackets;
        while (token < end && (depth > 0 || tokens.kind(token) != Kind.COMMA)) {
            depth += tokens.kind(token++).nesting();
        }
        if (token >= end) {
            return false;
        }
        fail();
        position = token;
        brackets = 0;
        isStopped = false;
        return true;
    }

    private Kind kindAt(int token) {
        if (isStopped || token > end) {
            return Kind.END;
        }
        return token == end ? extra : tokens.kind(token);
    }

    private void refuseDepth() {
        isTooDeep |= failure == NO_FAILURE;
        fail();
    }
}
