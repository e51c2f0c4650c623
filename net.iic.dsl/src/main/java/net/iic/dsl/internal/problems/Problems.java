package net.iic.dsl.internal.problems;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

import net.iic.dsl.Diagnostic;
import net.iic.dsl.internal.Limits;
import net.iic.dsl.internal.syntax.Lines;

/** Collects the problems of one text, up to a limit. */
public final class Problems {
    private final List<Problem> problems = new ArrayList<>();
    private int unknownNames;
    private boolean hasErrors;
    private boolean hasSyntaxErrors;
    private boolean exhausted;

    /** Takes note of a problem, unless there are too many already. */
    public void add(Problem problem) {
        Code code = problem.code();
        if (code == Code.UNKNOWN_NAME ? wantsUnknownNames() : !isFull()) {
            problems.add(problem);
            unknownNames += code == Code.UNKNOWN_NAME ? 1 : 0;
        }
        hasErrors |= code.severity() == Diagnostic.Severity.ERROR;
        hasSyntaxErrors |= code == Code.SYNTAX || code == Code.RESERVED_WORD;
        exhausted |= code == Code.TOO_LARGE;
    }

    /** Takes note of the problem in a mistake, if it has one. */
    public void add(Mistake mistake) {
        mistake.problem().ifPresent(this::add);
    }

    /** Tells whether one of the problems is an error. */
    public boolean hasErrors() {
        return hasErrors;
    }

    /** Tells whether there is no point in going on. */
    public boolean isFull() {
        return exhausted || problems.size() - unknownNames >= Limits.DIAGNOSTICS;
    }

    /**
     * Tells whether one more unknown name would be reported. Unknown names have a limit of their own, because a
     * syntax error further down may yet explain them.
     */
    public boolean wantsUnknownNames() {
        return !hasSyntaxErrors && unknownNames < Limits.DIAGNOSTICS;
    }

    /**
     * Returns what to report, in the order of the text. A declaration that does not parse may be meant to declare
     * any name, so unknown names wait until the syntax is right.
     */
    public List<Problem> sorted() {
        if (problems.isEmpty()) {
            return List.of();
        }
        return problems.stream().filter(problem -> !hasSyntaxErrors || problem.code() != Code.UNKNOWN_NAME)
                .sorted(Comparator.comparingInt(problem -> problem.range().offset()))
                .limit(Limits.DIAGNOSTICS).toList();
    }

    /** Gives problems their lines and columns. */
    public static List<Diagnostic> locate(List<Problem> problems, String text) {
        if (problems.isEmpty()) {
            return List.of();
        }
        Lines lines = new Lines(text);
        return problems.stream().map(problem -> new Diagnostic(problem.code().id(), problem.code().severity(),
                problem.message(), problem.range(), lines.line(problem.range().offset()),
                lines.column(problem.range().offset()))).toList();
    }
}
