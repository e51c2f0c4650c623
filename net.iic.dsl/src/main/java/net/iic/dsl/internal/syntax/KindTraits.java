package net.iic.dsl.internal.syntax;

/** What the grammar does not say about a {@link Kind} of token. That enum is generated from it. */
public interface KindTraits {
    /** Returns the ASCII spelling, or nothing if there is no fixed one. */
    String spelling();

    /** Tells whether this can be the last token of a declaration. */
    boolean endsDeclaration();

    /** Tells whether this is the first word of what a property claims. */
    boolean startsClaim();

    /** Tells whether this is a keyword made of letters. */
    default boolean isKeyword() {
        return !spelling().isEmpty() && Character.isLetter(spelling().charAt(0));
    }

    /** Tells whether this is punctuation or an operator. */
    default boolean isSymbol() {
        return !spelling().isEmpty() && !isKeyword();
    }

    /** Tells whether this keyword can never be a name without quotes. Stored files forbid adding to these. */
    default boolean isReserved() {
        return this == Kind.CONST || this == Kind.PLACE || this == Kind.TRANSITION || this == Kind.PROPERTY
                || this == Kind.WHEN || this == Kind.AND || this == Kind.OR || this == Kind.IF;
    }

    /** Tells whether this keyword only stands where no name could, so that a name spelt like it needs no quotes. */
    default boolean isHarmless() {
        return this == Kind.DEADLOCK || startsClaim() && endsDeclaration();
    }

    /** Tells whether an operator, and not an operand, would come after this. */
    default boolean endsOperand() {
        return endsDeclaration() && this != Kind.ARROW && this != Kind.BOUNDED;
    }

    /** Returns 1 for an opening bracket or parenthesis, -1 for a closing one, and otherwise 0. */
    default int nesting() {
        if (this == Kind.OPEN_BRACKET || this == Kind.OPEN_PARENTHESIS) {
            return 1;
        }
        return this == Kind.CLOSE_BRACKET || this == Kind.CLOSE_PARENTHESIS ? -1 : 0;
    }
}
