package net.iic.dsl.internal.folding;

import java.util.ArrayList;
import java.util.List;
import net.iic.dsl.Element;
import net.iic.dsl.internal.printing.Phrase;
import net.iic.dsl.internal.printing.Vocabulary;
import net.iic.dsl.internal.symbols.Role;
import net.iic.dsl.internal.syntax.Kind;
import net.iic.dsl.internal.syntax.Names;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Tokens;

/** Words conditions as a person would for families: with {@code sum}, {@code forall} and {@code exists}. */
public final class FoldedPhrase extends Phrase {
    /** Fewer operands than this read better one by one. */
    private static final int FEWEST_OPERANDS = 4;

    private final Families families;
    /** The fold whose seed is being worded, or null. */
    private Fold fold;
    /** How each of its variables is written. One that has a single value is written as that. */
    private final List<String> variables = new ArrayList<>();
    private int namesInUse;

    /** Starts empty. */
    public FoldedPhrase(Vocabulary vocabulary, Families families) {
        super(vocabulary);
        this.families = families;
    }

    /** Appends a quantifier over the instances of a fold; the body appends its seed. */
    void quantify(boolean isUniversal, Fold next, Runnable body) {
        fold = next;
        List<String> ranges = new ArrayList<>();
        for (int variable = 0; variable < fold.from().length; variable++) {
            variables.add(isFixed(variable) ? Long.toString(fold.from()[variable]) : families.variable(namesInUse++));
            if (!isFixed(variable)) {
                ranges.add(variables.get(variable) + " in " + fold.substitution().anchors().get(variable).axis()
                        .range(fold.from()[variable], fold.to()[variable]));
            }
        }
        open(isUniversal ? Kind.FORALL : Kind.EXISTS, ranges,
                fold.filter().tests(variables, fold.substitution().origin()));
        body.run();
        add(")");
        fold = null;
        variables.clear();
        namesInUse = 0;
    }

    @Override
    protected Phrase junction(List<Formula> parts, boolean isConjunction, boolean value, boolean inConjunction) {
        if (fold != null || parts.size() < FEWEST_OPERANDS) {
            return super.junction(parts, isConjunction, value, inConjunction);
        }
        List<Fold> folds = Folding.of(parts, families, FEWEST_OPERANDS);
        boolean needsParentheses = inConjunction && !isConjunction && (folds.size() > 1 || folds.get(0).isAlone());
        add(needsParentheses ? "(" : "");
        for (Fold part : folds) {
            add(part == folds.get(0) ? "" : isConjunction ? " and " : " or ");
            if (part.isAlone()) {
                formula(part.seed(), value, isConjunction);
            } else {
                quantify(isConjunction, part, () -> formula(part.seed(), value, false));
            }
        }
        return add(needsParentheses ? ")" : "");
    }

    @Override
    public Phrase sum(Tokens weights) {
        List<Schema.Term> terms = Schema.terms(weights, families);
        for (Schema.Term term : terms) {
            add(term == terms.get(0) ? "" : " + ").add(term.weight() == 1 ? "" : term.weight() + " * ");
            if (term.selection() == null) {
                element(Element.Kind.PLACE, term.place());
            } else {
                select(term.selection(), new Element(Element.Kind.PLACE, term.place()));
            }
        }
        return add(terms.isEmpty() ? "0" : "");
    }

    @Override
    protected void element(Element.Kind kind, int position) {
        Selection member = fold == null ? null : families.member(Role.valueOf(kind.name()), position);
        if (member == null) {
            super.element(kind, position);
        } else {
            select(member, new Element(kind, position));
        }
    }

    @Override
    protected void message(int channel, int message) {
        Selection member = fold == null ? null : families.message(channel, message);
        if (member == null) {
            super.message(channel, message);
        } else {
            select(member, null);
        }
    }

    /** Appends a reference, inside a {@code sum} if it selects several members. It mentions one that it stands for. */
    private void select(Selection selection, Element example) {
        List<String> indices = new ArrayList<>();
        List<String> ranges = new ArrayList<>();
        List<String> tests = new ArrayList<>();
        for (Selection.Span span : selection.spans()) {
            Axis axis = selection.family().axes().get(indices.size());
            if (span.isSingle()) {
                indices.add(index(span.first(), axis));
                continue;
            }
            String name = families.variable(namesInUse + ranges.size());
            indices.add(name);
            ranges.add(name + " in " + (isMoving(span.first(), axis.first()) ? end(span.first()) : span.first()) + ".."
                    + (isMoving(span.last(), axis.last()) ? end(span.last()) : axis.upperEnd(span.last())));
            span.exceptions().forEach(exception -> tests.add(name + " != " + index(exception, axis)));
        }
        if (!ranges.isEmpty()) {
            open(Kind.SUM, ranges, tests);
        }
        String reference = Names.spell(selection.family().symbol().name()) + "[" + String.join(", ", indices) + "]";
        if (example == null) {
            add(reference);
        } else {
            mention(reference, example);
        }
        add(ranges.isEmpty() ? "" : ")");
    }

    private void open(Kind quantifier, List<String> ranges, List<String> tests) {
        add(quantifier.spelling() + "(" + String.join(", ", ranges)
                + (tests.isEmpty() ? "" : " where " + String.join(" and ", tests)) + ": ");
    }

    /** Words a single index, with a remainder only if it goes round the ring within the fold. */
    private String index(long value, Axis axis) {
        if (fold == null || isFixed(fold.substitution().variableOf(value))) {
            return Long.toString(value);
        }
        Substitution substitution = fold.substitution();
        String variable = variables.get(substitution.variableOf(value));
        return axis.contains(substitution.apply(value, fold.from()))
                && axis.contains(substitution.apply(value, fold.to()))
                ? Axis.plus(variable, substitution.offsetOf(value))
                : axis.wrapped(variable, substitution.offsetOf(value));
    }

    private String end(long value) {
        return Axis.plus(variables.get(fold.substitution().variableOf(value)), fold.substitution().offsetOf(value))
                .replace(" ", "");
    }

    private boolean isMoving(long end, long endOfAxis) {
        return fold != null && end != endOfAxis && !isFixed(fold.substitution().variableOf(end));
    }

    private boolean isFixed(int variable) {
        return fold.from()[variable] == fold.to()[variable];
    }
}
