package net.iic.engine.internal.format.expression;

import java.util.Optional;

import net.iic.engine.model.Formula;
import net.iic.engine.model.Formula.Relation;
import net.iic.engine.model.Tokens;

/**
 * The linear expression {@code added - subtracted + constant}. Arithmetic past 64 bits throws
 * {@link ArithmeticException}.
 *
 * @param added the places with a positive factor
 * @param subtracted the places with a negative factor
 * @param constant may be negative
 */
public record Sum(Tokens added, Tokens subtracted, long constant) {
    /** Returns a number. */
    public static Sum of(long constant) {
        return new Sum(Tokens.NONE, Tokens.NONE, constant);
    }

    /** Returns the tokens on some places. */
    public static Sum of(Tokens places) {
        return new Sum(places, Tokens.NONE, 0);
    }

    /** Tells whether no place occurs. */
    public boolean isConstant() {
        return added.isEmpty() && subtracted.isEmpty();
    }

    /** Adds another sum. */
    public Sum plus(Sum other) {
        return new Sum(added.plus(other.added), subtracted.plus(other.subtracted),
                Math.addExact(constant, other.constant));
    }

    /** Multiplies by a number of either sign. */
    public Sum times(long factor) {
        Tokens up = scale(added, Math.absExact(factor));
        Tokens down = scale(subtracted, Math.absExact(factor));
        return new Sum(factor < 0 ? down : up, factor < 0 ? up : down, Math.multiplyExact(constant, factor));
    }

    /** Multiplies by another sum, unless both have places. */
    public Optional<Sum> times(Sum other) {
        return other.isConstant() ? Optional.of(times(other.constant))
                : isConstant() ? Optional.of(other.times(constant)) : Optional.empty();
    }

    private static Tokens scale(Tokens tokens, long factor) {
        Tokens.Builder scaled = Tokens.builder();
        for (int entry = 0; entry < tokens.size(); entry++) {
            scaled.add(tokens.place(entry), Math.multiplyExact(tokens.count(entry), factor));
        }
        return scaled.build();
    }

    /** Returns {@code this relation other}, turned round if only the other side has places. */
    public Formula compare(Relation relation, Sum other) {
        Tokens left = added.plus(other.subtracted);
        Tokens right = other.added.plus(subtracted);
        long offset = Math.subtractExact(other.constant, constant);
        if (left.isEmpty() && right.isEmpty()) {
            return relation.accepts(Long.compare(0, offset)) ? Formula.TRUE : Formula.FALSE;
        }
        return left.isEmpty() ? new Formula.Comparison(right, relation.mirrored(), left, Math.negateExact(offset))
                : new Formula.Comparison(left, relation, right, offset);
    }
}
