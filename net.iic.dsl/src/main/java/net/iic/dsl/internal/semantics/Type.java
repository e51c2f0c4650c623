package net.iic.dsl.internal.semantics;

/** What a position in the grammar wants of an expression. */
enum Type {
    /** An integer that is known before the net runs. */
    NUMBER("a number"),
    /** A side of a transition: a name in it is a place if it can be. */
    TOKENS("places such as 'a + 2 * b'"),
    /** An operand of a comparison of states, where a name may be a place or a number. */
    SUM("a sum of places or a number"),
    /** A comparison of numbers. */
    TRUTH("a comparison of numbers such as 'i != j'"),
    /** A condition on states. */
    CONDITION("a condition such as 'a >= 1'");

    private final String description;

    Type(String description) {
        this.description = description;
    }

    String description() {
        return description;
    }

    boolean isLogical() {
        return this == TRUTH || this == CONDITION;
    }
}
