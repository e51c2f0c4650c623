package net.iic.engine.internal.format.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import net.iic.engine.format.InputException;
import net.iic.engine.internal.format.text.Limits;
import net.iic.engine.internal.format.text.Numbers;
import net.iic.engine.internal.format.text.Texts;
import net.iic.engine.internal.format.xml.Element;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Formula.Relation;

/** Parses the sums and conditions that stand in an attribute, such as {@code 2 * N} or {@code a + b >= 1 and c = 0}. */
public final class Infix {
    private static final Pattern TOKEN = Pattern.compile("[\\p{L}\\p{N}_.]+|&&|\\|\\||[<>=!]=|\\S");
    private static final Map<String, Relation> RELATIONS = Map.of("<", Relation.BELOW, "<=", Relation.AT_MOST,
            "=", Relation.EQUAL, "==", Relation.EQUAL, "!=", Relation.UNEQUAL, ">=", Relation.AT_LEAST,
            ">", Relation.ABOVE);
    private static final List<String> ARITHMETIC = List.of("+", "-", "*", "/");

    private final Element owner;
    private final String text;
    private final Names names;
    private final List<String> tokens = new ArrayList<>();
    private int position;
    private int depth;

    private Infix(Element owner, String text, Names names) {
        this.owner = owner;
        this.text = text;
        this.names = names;
        for (Matcher token = TOKEN.matcher(text); token.find();) {
            tokens.add(token.group());
        }
        tokens.add("");
    }

    /** Returns the value of a text; errors are located at its {@code owner}. */
    public static Sum sum(Element owner, String text, Names names) throws InputException {
        Infix parser = new Infix(owner, text, names);
        try {
            return parser.whole(parser.sum());
        } catch (ArithmeticException overflow) {
            throw parser.error("its numbers need more than 64 bits");
        }
    }

    /** Returns the condition of a text; errors are located at its {@code owner}. */
    public static Formula condition(Element owner, String text, Names names) throws InputException {
        Infix parser = new Infix(owner, text, names);
        try {
            return parser.whole(parser.disjunction());
        } catch (ArithmeticException overflow) {
            throw parser.error("its numbers need more than 64 bits");
        }
    }

    private <T> T whole(T result) throws InputException {
        require("");
        return result;
    }

    private Formula disjunction() throws InputException {
        List<Formula> parts = new ArrayList<>();
        do {
            parts.add(conjunction());
        } while (take("or") || take("||"));
        return parts.size() == 1 ? parts.get(0) : new Formula.Any(parts);
    }

    private Formula conjunction() throws InputException {
        List<Formula> parts = new ArrayList<>();
        do {
            enter();
            parts.add(literal());
            depth--;
        } while (take("and") || take("&&"));
        return parts.size() == 1 ? parts.get(0) : new Formula.All(parts);
    }

    private Formula literal() throws InputException {
        boolean negated = false;
        while (take("not") || take("!")) {
            negated = !negated;
        }
        return negated ? Formula.not(atom()) : atom();
    }

    private Formula atom() throws InputException {
        if (take("true") || take("TRUE")) {
            return Formula.TRUE;
        } else if (take("false") || take("FALSE")) {
            return Formula.FALSE;
        } else if (take("deadlock") || take("DEADLOCK")) {
            return new Formula.Deadlock();
        } else if (!opensASum() && take("(")) {
            Formula inner = disjunction();
            require(")");
            return inner;
        }
        Sum left = sum();
        Relation relation = RELATIONS.get(tokens.get(position));
        if (relation == null) {
            throw unexpected();
        }
        position++;
        return left.compare(relation, sum());
    }

    /** Tells a bracket around a sum from one around a condition, by what follows its end. */
    private boolean opensASum() {
        int at = position;
        for (int open = 0; at < tokens.size() - 1 && (at == position || open > 0); at++) {
            open += tokens.get(at).equals("(") ? 1 : tokens.get(at).equals(")") ? -1 : 0;
        }
        return RELATIONS.containsKey(tokens.get(at)) || ARITHMETIC.contains(tokens.get(at));
    }

    private Sum sum() throws InputException {
        Sum sum = product();
        while (tokens.get(position).equals("+") || tokens.get(position).equals("-")) {
            sum = sum.plus(tokens.get(position++).equals("+") ? product() : product().times(-1));
        }
        return sum;
    }

    private Sum product() throws InputException {
        Sum product = factor();
        while (tokens.get(position).equals("*") || tokens.get(position).equals("/")) {
            boolean divides = tokens.get(position++).equals("/");
            Sum next = factor();
            if (divides && product.isConstant() && next.isConstant() && next.constant() != 0) {
                product = Sum.of(product.constant() / next.constant());
            } else if (divides) {
                throw error("it divides by zero, or with a place");
            } else {
                product = product.times(next).orElseThrow(() -> error("it multiplies two places"));
            }
        }
        return product;
    }

    private Sum factor() throws InputException {
        enter();
        String token = tokens.get(position);
        Sum factor;
        if (take("-")) {
            factor = factor().times(-1);
        } else if (take("(")) {
            factor = sum();
            require(")");
        } else if (Numbers.natural(token) != Numbers.NONE) {
            if (Numbers.natural(tokens.get(position++)) == Numbers.TOO_LARGE) {
                throw owner.error(Numbers.PAST_LIMIT);
            }
            factor = Sum.of(Numbers.natural(token));
        } else if (token.isEmpty() || !Character.isLetter(token.charAt(0)) && token.charAt(0) != '_') {
            throw unexpected();
        } else {
            factor = names.valueOf(tokens.get(position++));
        }
        depth--;
        return factor;
    }

    private void enter() throws InputException {
        if (++depth > Limits.DEPTH) {
            throw error("it is nested deeper than the limit of " + Limits.DEPTH);
        }
    }

    private boolean take(String token) {
        boolean found = tokens.get(position).equals(token);
        position += found ? 1 : 0;
        return found;
    }

    private void require(String token) throws InputException {
        if (!take(token)) {
            throw unexpected();
        }
    }

    private InputException unexpected() {
        String token = tokens.get(position);
        return error(token.isEmpty() ? "it ends too soon" : Texts.quote(token) + " is not expected there");
    }

    private InputException error(String reason) {
        return owner.error("IIC cannot read " + Texts.quote(text) + ": " + reason);
    }

    /** Knows the places or constants of a file. */
    public interface Names {
        /** Returns what a name stands for, or refuses it. */
        Sum valueOf(String name) throws InputException;
    }
}
