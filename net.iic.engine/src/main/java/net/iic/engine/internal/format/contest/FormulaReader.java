package net.iic.engine.internal.format.contest;

import java.util.ArrayList;
import java.util.List;

import net.iic.engine.format.Diagnostic;
import net.iic.engine.format.InputException;
import net.iic.engine.format.RefusedClaim;
import net.iic.engine.internal.format.expression.Sum;
import net.iic.engine.internal.format.text.Texts;
import net.iic.engine.internal.format.xml.Element;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Formula.Relation;
import net.iic.engine.model.Tokens;

/** Turns the XML of a {@code <formula>} into a claim, or says why there is none. */
public final class FormulaReader {
    private static final List<String> TEMPORAL = List.of("all-paths", "exists-path", "globally", "finally", "next",
            "until", "control");

    private final NodeNames names;

    /** Reads formulas about the net of these names. */
    public FormulaReader(NodeNames names) {
        this.names = names;
    }

    /** Words a failure of {@link #claim}. */
    public static RefusedClaim refusal(String name, InputException cause) {
        Diagnostic at = cause.diagnostic();
        return new RefusedClaim(name, new Diagnostic(at.file(), at.line(), at.column(),
                "property " + Texts.quote(name) + " is not checked: " + at.message()));
    }

    /** Returns the claim of an element that has one child {@code <formula>}. */
    public Claim claim(String name, Element owner) throws InputException {
        List<Element> formulas = owner.children("formula");
        if (formulas.size() != 1) {
            throw owner.error("expected one <formula>, but found " + formulas.size());
        }
        Element top = operand(formulas.get(0));
        try {
            return switch (top.name()) {
                case "place-bound" -> new Claim.BoundedSum(name, places(top));
                case "k-safe" -> safety(name, top);
                case "quasi-liveness" -> new Claim.QuasiLive(name);
                case "liveness" -> new Claim.Live(name);
                default -> temporal(name, top);
            };
        } catch (ArithmeticException overflow) {
            throw top.error("its numbers need more than 64 bits");
        }
    }

    private Claim safety(String name, Element element) throws InputException {
        Sum limit = sum(operand(element));
        if (!limit.isConstant()) {
            throw element.error("<k-safe> needs a number");
        }
        if (limit.constant() == 1) {
            return new Claim.Safe(name);
        }
        List<Formula> limits = new ArrayList<>();
        for (int place = 0; place < names.net().places().size(); place++) {
            limits.add(Formula.compare(place, Relation.AT_MOST, limit.constant()));
        }
        return Claim.always(name, new Formula.All(limits));
    }

    /** Reads EF, AG and AG EF, and the negations of the first two. */
    private Claim temporal(String name, Element top) throws InputException {
        boolean negated = false;
        Element path = top;
        while (path.name().equals("negation")) {
            negated = !negated;
            path = operand(path);
        }
        Element reached = below(path, "exists-path", "finally");
        if (reached != null) {
            return negated ? Claim.never(name, condition(reached)) : Claim.possible(name, condition(reached));
        }
        Element kept = below(path, "all-paths", "globally");
        if (kept == null) {
            throw unsupported(path);
        }
        Element goal = below(kept, "exists-path", "finally");
        if (goal != null && !negated) {
            return new Claim.AlwaysPossible(name, condition(goal));
        }
        return negated ? Claim.possible(name, Formula.not(condition(kept))) : Claim.always(name, condition(kept));
    }

    /** Returns the operand of a path quantifier with a temporal operator, or null if the element is another one. */
    private static Element below(Element element, String quantifier, String operator) throws InputException {
        return element.name().equals(quantifier) && operand(element).name().equals(operator)
                ? operand(operand(element)) : null;
    }

    private static InputException unsupported(Element element) {
        boolean quantifier = element.name().endsWith("path") || element.name().endsWith("paths");
        String inner = quantifier && element.children().size() == 1 ? "<" + element.children().get(0).name() + ">" : "";
        return element.error("IIC does not support <" + element.name() + ">" + inner + " here; of the temporal "
                + "formulas it checks <exists-path><finally> and <all-paths><globally> around a condition");
    }

    private Formula condition(Element element) throws InputException {
        return switch (element.name()) {
            case "true" -> Formula.TRUE;
            case "false" -> Formula.FALSE;
            case "deadlock" -> new Formula.Deadlock();
            case "negation" -> Formula.not(condition(operand(element)));
            case "conjunction" -> new Formula.All(conditions(element));
            case "disjunction" -> new Formula.Any(conditions(element));
            case "is-fireable" -> fireable(element);
            case "integer-le" -> comparison(element, Relation.AT_MOST);
            case "integer-lt" -> comparison(element, Relation.BELOW);
            case "integer-ge" -> comparison(element, Relation.AT_LEAST);
            case "integer-gt" -> comparison(element, Relation.ABOVE);
            case "integer-eq" -> comparison(element, Relation.EQUAL);
            case "integer-ne" -> comparison(element, Relation.UNEQUAL);
            default -> throw TEMPORAL.contains(element.name()) ? unsupported(element)
                    : element.error("IIC does not know the condition <" + element.name() + ">");
        };
    }

    private List<Formula> conditions(Element element) throws InputException {
        List<Formula> parts = new ArrayList<>();
        for (Element child : operands(element)) {
            parts.add(condition(child));
        }
        return parts;
    }

    private Formula fireable(Element element) throws InputException {
        List<Formula> parts = new ArrayList<>();
        for (Element child : operands(element)) {
            parts.add(new Formula.Enabled(node(child, "transition", names.transition(child.text()))));
        }
        return parts.size() == 1 ? parts.get(0) : new Formula.Any(parts);
    }

    private Formula comparison(Element element, Relation relation) throws InputException {
        List<Element> sides = operands(element);
        if (sides.size() != 2) {
            throw element.error("<" + element.name() + "> needs two operands, but has " + sides.size());
        }
        return sum(sides.get(0)).compare(relation, sum(sides.get(1)));
    }

    private Sum sum(Element element) throws InputException {
        return switch (element.name()) {
            case "integer-constant" -> Sum.of(number(element));
            case "tokens-count" -> Sum.of(places(element));
            case "integer-sum", "integer-difference", "integer-product" -> arithmetic(element);
            default -> throw element.error("IIC does not know the expression <" + element.name() + ">");
        };
    }

    private Sum arithmetic(Element element) throws InputException {
        List<Element> operands = operands(element);
        Sum result = sum(operands.get(0));
        if (operands.size() == 1 && element.name().equals("integer-difference")) {
            throw element.error("<integer-difference> needs two operands, but has 1");
        }
        for (Element operand : operands.subList(1, operands.size())) {
            Sum next = sum(operand);
            if (!element.name().equals("integer-product")) {
                result = result.plus(element.name().equals("integer-sum") ? next : next.times(-1));
            } else {
                result = result.times(next).orElseThrow(() -> element.error("it multiplies two places"));
            }
        }
        return result;
    }

    private static long number(Element element) throws InputException {
        try {
            return Long.parseLong(element.text());
        } catch (NumberFormatException notANumber) {
            throw element.error("expected a whole number of up to 64 bits, but found " + Texts.quote(element.text()));
        }
    }

    private Tokens places(Element element) throws InputException {
        Tokens.Builder places = Tokens.builder();
        for (Element child : operands(element)) {
            places.add(node(child, "place", names.place(child.text())), 1);
        }
        return places.build();
    }

    private static int node(Element element, String kind, int index) throws InputException {
        if (!element.name().equals(kind) || !element.children().isEmpty()) {
            throw element.error("expected a <" + kind + "> that holds a name, but found <" + element.name() + ">");
        }
        if (index < 0) {
            throw element.error("the net has no " + kind + " with the id " + Texts.quote(element.text()));
        }
        return index;
    }

    private static Element operand(Element element) throws InputException {
        if (operands(element).size() > 1) {
            throw element.error("<" + element.name() + "> takes one operand, but has " + element.children().size());
        }
        return element.children().get(0);
    }

    private static List<Element> operands(Element element) throws InputException {
        if (!element.text().isEmpty()) {
            throw element.error("IIC cannot tell what " + Texts.quote(element.text()) + " means inside <"
                    + element.name() + ">");
        }
        if (element.children().isEmpty()) {
            throw element.error("<" + element.name() + "> is empty");
        }
        return element.children();
    }
}
