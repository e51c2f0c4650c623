package net.iic.dsl.internal.problems;

import java.util.Optional;

import net.iic.dsl.TextRange;

/** Abandons the work on one declaration, so that it has one error however many members it has. */
public final class Mistake extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Problem problem;

    /** Carries a new problem. */
    public Mistake(Code code, TextRange range, String message, Remedy... remedies) {
        this(new Problem(code, range, message, remedies));
    }

    private Mistake(Problem problem) {
        super(null, null, false, false);
        this.problem = problem;
    }

    /** Returns a mistake that only follows from one that has been reported. */
    public static Mistake consequence() {
        return new Mistake(null);
    }

    /** Returns what to report; a consequence has nothing. */
    public Optional<Problem> problem() {
        return Optional.ofNullable(problem);
    }

    /** Returns the same mistake with some words added to its message. */
    public Mistake noting(String words) {
        if (problem == null) {
            return this;
        }
        return new Mistake(new Problem(problem.code(), problem.range(), problem.message() + words, problem.remedies()));
    }
}
