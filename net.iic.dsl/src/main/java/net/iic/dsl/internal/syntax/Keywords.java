package net.iic.dsl.internal.syntax;

/**
 * Decides which words are keywords and which are names that are spelt like one.
 *
 * <p>Where an operator is due, a word is a keyword. Where an operand is due, it is a name, unless its neighbours
 * leave no doubt, as in {@code sum(}. Both may come after the arrow of a transition, whose right side can be empty;
 * there, and after {@code bounded}, the words that follow decide. Only the syntax tree shows whether {@code deadlock}
 * is a condition, so {@link Trees} decides that.
 *
 * <p>No decision looks past a reserved word, so the part of a text between two
 * reserved declaration keywords can be classified alone.
 */
final class Keywords {
    /** No real text has this many keywords in a row, and the limit keeps the look-ahead linear. */
    private static final int LOOK_AHEAD = 32;

    private final Tokens tokens;
    private Kind declaration = Kind.END;
    private int depth;
    private int arrow = -1;
    private boolean awaitsMessage;

    Keywords(Tokens tokens) {
        this.tokens = tokens;
    }

    /** Overwrites, from left to right, the kinds of the tokens that are names after all. */
    void demoteNames(Kind[] kinds) {
        for (int token = 0; token < tokens.size(); token++) {
            Kind kind = kinds[token];
            boolean isMessage = awaitsMessage && depth == 0 && kind != Kind.OPEN_BRACKET
                    && tokens.kind(token - 1).endsOperand();
            awaitsMessage &= !isMessage;
            if (isSoft(kind) && (isMessage || !isKeyword(token, kind))) {
                kinds[token] = Kind.NAME;
            }
            follow(token, kinds[token]);
        }
    }

    private void follow(int token, Kind kind) {
        depth += kind.nesting();
        if (kind.startsDeclaration()) {
            declaration = kind;
            depth = 0;
            arrow = -1;
            awaitsMessage = false;
        } else if (kind == Kind.SEND || kind == Kind.RECEIVE) {
            awaitsMessage = true;
        } else if (kind == Kind.ARROW && arrow < 0) {
            arrow = token;
        }
    }

    private boolean isKeyword(int token, Kind word) {
        Kind previous = tokens.kind(token - 1);
        if (word == Kind.POSSIBLE && previous == Kind.ALWAYS) {
            return startsCondition(token + 1);
        }
        if (word.startsClaim()) {
            return token == 0 ? tokens.kind(1) != Kind.COLON
                    : previous == Kind.COLON && depth == 0 && declaration != Kind.TRANSITION;
        }
        if (word == Kind.DEADLOCK) {
            return false;
        }
        if (word.startsQuantifier()) {
            return tokens.kind(token + 1) == Kind.OPEN_PARENTHESIS;
        }
        if (word == Kind.ANY) {
            return previous == Kind.ASSIGN && declaration == Kind.PLACE;
        }
        if (word == Kind.NOT || word == Kind.ENABLED) {
            return isConditionDue(previous) && hasOperand(token);
        }
        if (token == 0 || previous.endsOperand()) {
            return true;
        }
        boolean mayOpen = previous == Kind.BOUNDED ? word.startsDeclaration() : token - 1 == arrow && isOpener(word);
        return mayOpen && endsEmptySide(token);
    }

    /**
     * Tells whether a condition starts after {@code always possible}. Whatever can continue a comparison or a test of
     * a channel, a minus sign too, makes {@code possible} a name.
     */
    private boolean startsCondition(int token) {
        if (tokens.kind(token) != Kind.CONTAINS) {
            return isWord(token) || startsWeight(token);
        }
        return !isWord(token + 1)
                || tokens.kind(token + 1) == Kind.CONTAINS && isWord(token + 2) && !opensAt(token + 2);
    }

    private boolean isConditionDue(Kind previous) {
        return switch (previous) {
            case NEVER, ALWAYS, POSSIBLE, AND, OR, NOT, WHEN, WHERE, IF, THEN, ELSE, OPEN_PARENTHESIS -> true;
            default -> previous == Kind.COLON && depth > 0;
        };
    }

    /** Tells whether what follows a prefix word is its operand, and not what would follow a name. */
    private boolean hasOperand(int token) {
        int next = token + 1;
        boolean endsBranch = tokens.kind(token - 1) == Kind.THEN || tokens.kind(token - 1) == Kind.ELSE;
        return switch (tokens.kind(next)) {
            case NUMBER, OPEN_PARENTHESIS, IF -> true;
            case MINUS -> tokens.start(next) > tokens.end(token) && next + 1 < tokens.size()
                    && tokens.start(next + 1) == tokens.end(next);
            case IN -> !tokens.kind(token - 2).startsQuantifier();
            case THEN, ELSE, WHERE -> !endsBranch;
            case CONTAINS -> !isWord(next + 1) || opensAt(next + 1)
                    || tokens.kind(token) == Kind.NOT && tokens.kind(next + 1) == Kind.CONTAINS;
            default -> isWord(next) && !(endsBranch && opensAt(next));
        };
    }

    private boolean startsWeight(int token) {
        Kind kind = tokens.kind(token);
        return kind == Kind.NUMBER || kind == Kind.OPEN_PARENTHESIS || kind == Kind.IF;
    }

    /** Tells whether the word after an arrow opens the next clause or declaration, rather than naming a place. */
    private boolean endsEmptySide(int token) {
        if (!isWord(token + 1)) {
            return tokens.kind(token) == Kind.WITHDRAW && startsWeight(token + 1);
        }
        if (!opensAt(token + 1)) {
            return true;
        }
        // If both readings parse, as for "-> send reset a", the line break shows which one is meant.
        return opensAt(token) && (tokens.startsLine(token) || !tokens.startsLine(token + 1));
    }

    /** Tells whether the run of words from a token on can be read as clauses and declarations. */
    private boolean opensAt(int first) {
        int token = first;
        while (isWord(token) && token - first < LOOK_AHEAD) {
            Kind word = tokens.kind(token);
            if (!isOpener(word) || !isWord(token + 1)) {
                return word == Kind.WITHDRAW && startsWeight(token + 1);
            }
            Kind afterName = tokens.kind(token + 2);
            boolean takesMessage = word == Kind.SEND || word == Kind.RECEIVE;
            if (afterName == Kind.OPEN_BRACKET || word == Kind.CHANNEL || word == Kind.TRANSFER) {
                Kind due = word == Kind.CHANNEL ? Kind.CARRIES : Kind.ARROW;
                return afterName == Kind.OPEN_BRACKET || afterName == due;
            }
            if (takesMessage && !isWord(token + 2)) {
                return false;
            }
            token += takesMessage ? 3 : 2;
        }
        return token > first;
    }

    private boolean isWord(int token) {
        return tokens.kind(token) == Kind.NAME || isSoft(tokens.kind(token));
    }

    private static boolean isOpener(Kind word) {
        return word.startsClause() || word.startsDeclaration();
    }

    private static boolean isSoft(Kind kind) {
        return kind.isKeyword() && !kind.isReserved();
    }
}
