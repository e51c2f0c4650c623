package net.iic.engine.internal.logic;

/** A literal is twice the number of its variable, plus one if it is negated. Variable 0 is always true. */
public final class Literals {
    /** The literal that is true in every state. */
    public static final int TRUE = 0;
    /** The literal that is true in no state. */
    public static final int FALSE = 1;

    private Literals() {
    }

    /** Returns the literal that says that a variable has a value. */
    public static int of(int variable, boolean value) {
        return 2 * variable + (value ? 0 : 1);
    }

    /** Returns the opposite literal. */
    public static int not(int literal) {
        return literal ^ 1;
    }

    /** Returns the variable of a literal. */
    public static int variable(int literal) {
        return literal >> 1;
    }

    /** Tells whether a literal says that its variable is true. */
    public static boolean isPositive(int literal) {
        return (literal & 1) == 0;
    }
}
