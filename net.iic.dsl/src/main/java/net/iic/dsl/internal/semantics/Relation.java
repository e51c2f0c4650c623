package net.iic.dsl.internal.semantics;

import net.iic.dsl.internal.syntax.Kind;

/** The comparison operators. */
enum Relation {
    AT_LEAST(Kind.AT_LEAST), MORE(Kind.MORE), AT_MOST(Kind.AT_MOST), LESS(Kind.LESS), EQUAL(Kind.EQUAL),
    UNEQUAL(Kind.UNEQUAL);

    private static final Relation[] ALL = values();

    private final Kind token;

    Relation(Kind token) {
        this.token = token;
    }

    static Relation of(String operator) {
        for (Relation relation : ALL) {
            if (relation.spelling().equals(operator)) {
                return relation;
            }
        }
        throw new IllegalArgumentException(operator);
    }

    String spelling() {
        return token.spelling();
    }

    boolean holds(long left, long right) {
        return switch (this) {
            case AT_LEAST -> left >= right;
            case MORE -> left > right;
            case AT_MOST -> left <= right;
            case LESS -> left < right;
            case EQUAL -> left == right;
            case UNEQUAL -> left != right;
        };
    }

    /** Returns the relation that holds exactly when this one does not. */
    Relation negated() {
        return switch (this) {
            case AT_LEAST -> LESS;
            case MORE -> AT_MOST;
            case AT_MOST -> MORE;
            case LESS -> AT_LEAST;
            case EQUAL -> UNEQUAL;
            case UNEQUAL -> EQUAL;
        };
    }

    /** Returns the relation that says the same with the operands swapped. */
    Relation mirrored() {
        return switch (this) {
            case AT_LEAST -> AT_MOST;
            case MORE -> LESS;
            case AT_MOST -> AT_LEAST;
            case LESS -> MORE;
            case EQUAL, UNEQUAL -> this;
        };
    }
}
