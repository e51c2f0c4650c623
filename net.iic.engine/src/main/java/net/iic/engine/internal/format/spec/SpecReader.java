package net.iic.engine.internal.format.spec;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

import net.iic.engine.format.Diagnostic;
import net.iic.engine.format.InputException;
import net.iic.engine.format.ReadOptions;
import net.iic.engine.internal.format.spec.SpecLexer.Token;
import net.iic.engine.internal.format.text.Cursor;
import net.iic.engine.internal.format.text.Parsed;
import net.iic.engine.internal.format.text.Source;
import net.iic.engine.internal.format.text.Texts;
import net.iic.engine.internal.format.text.Warnings;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Formula.Relation;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transition;

/** Parses a {@code .spec} file in one pass. {@link SpecRule} gives each rule its meaning. */
public final class SpecReader {
    private final String file;
    private final ReadOptions options;
    private final boolean coverabilityOnly;
    private final Cursor cursor;
    private final SpecLexer lexer;
    private final Warnings warnings = new Warnings();
    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> variables = new HashMap<>();
    private final Tokens.Builder summands = Tokens.builder();

    /** Opens the source. With {@code coverabilityOnly}, a target that limits a variable from above is refused. */
    public SpecReader(Source source, ReadOptions options, boolean coverabilityOnly) throws IOException, InputException {
        this.coverabilityOnly = coverabilityOnly;
        this.options = options;
        file = source.name();
        cursor = new Cursor(file, source.text());
        lexer = new SpecLexer(cursor);
    }

    /** Reads to the end of the file. */
    public Parsed read() throws IOException, InputException {
        declarations();
        List<Transition> transitions = rules();
        List<Place> places = initialRanges();
        List<Claim> claims = target();
        skipInvariants();
        lexer.expect(Token.END);
        return new Parsed(new Net(places, transitions), claims, warnings);
    }

    private void declarations() throws IOException, InputException {
        lexer.expect(Token.VARS);
        while (lexer.at(Token.NAME)) {
            if (variables.putIfAbsent(lexer.name(), names.size()) != null) {
                throw cursor.error("the variable " + Texts.quote(lexer.name()) + " is declared twice");
            }
            names.add(lexer.name());
            lexer.advance();
        }
        if (!lexer.take(Token.RULES)) {
            throw lexer.expected("a variable or 'rules'");
        }
    }

    private List<Transition> rules() throws IOException, InputException {
        List<Transition> transitions = new ArrayList<>();
        SpecRule rule = new SpecRule(names.size());
        while (!lexer.take(Token.INIT)) {
            if (lexer.at(Token.NAME) || lexer.at(Token.TRUE)) {
                guards(rule);
            } else if (!lexer.take(Token.ARROW)) {
                throw lexer.expected("a guard, 'true' or 'init'");
            }
            if (!lexer.at(Token.SEMICOLON)) {
                do {
                    update(rule);
                } while (lexer.take(Token.COMMA));
            }
            if (!lexer.at(Token.SEMICOLON)) {
                throw lexer.expected("',' or ';'");
            }
            try {
                transitions.add(rule.finish("t".concat(Integer.toString(transitions.size() + 1))));
            } catch (ArithmeticException overflow) {
                throw cursor.error("the numbers of this rule add up to more than 64 bits can hold");
            }
            lexer.advance();
        }
        return transitions;
    }

    private void guards(SpecRule rule) throws IOException, InputException {
        do {
            if (!lexer.take(Token.TRUE)) {
                Atom atom = atom();
                rule.guard(atom.variable(), atom.least(), atom.most());
            }
        } while (lexer.take(Token.COMMA));
        if (!lexer.take(Token.ARROW)) {
            throw lexer.expected("',' or '->'");
        }
    }

    private void update(SpecRule rule) throws IOException, InputException {
        int line = cursor.line();
        int column = cursor.column();
        int assigned = variable();
        lexer.expect(Token.PRIME);
        lexer.expect(Token.EQUALS);
        long constant = 0;
        do {
            if (lexer.at(Token.NUMBER)) {
                constant = lexer.takeNumber();
                break;
            }
            summands.add(variable(), 1);
            if (lexer.take(Token.MINUS)) {
                constant = -lexer.takeNumber();
                break;
            }
        } while (lexer.take(Token.PLUS));
        if (rule.assign(assigned, summands.build(), constant)) {
            warnings.addCaveat(new Diagnostic(file, line, column, Texts.quote(names.get(assigned))
                    + " is assigned twice in this rule; the last assignment counts, and the earlier one is ignored"));
        }
    }

    private List<Place> initialRanges() throws IOException, InputException {
        long[] least = new long[names.size()];
        long[] most = new long[names.size()];
        Arrays.fill(most, Place.ANY);
        if (!lexer.at(Token.TARGET)) {
            do {
                Atom atom = atom();
                int variable = atom.variable();
                least[variable] = Math.max(least[variable], atom.least());
                most[variable] = Math.min(most[variable], atom.most());
                if (least[variable] > most[variable]) {
                    throw new InputException(file, atom.line(), atom.column(),
                            "no initial value of " + Texts.quote(names.get(variable)) + " meets 'init'");
                }
            } while (lexer.take(Token.COMMA));
        }
        List<Place> places = new ArrayList<>();
        for (int variable = 0; variable < least.length; variable++) {
            places.add(new Place(names.get(variable), names.get(variable), least[variable], most[variable]));
        }
        return places;
    }

    private List<Claim> target() throws IOException, InputException {
        if (!lexer.take(Token.TARGET)) {
            throw lexer.expected("',' or 'target'");
        }
        if (!lexer.at(Token.NAME) && options.targetRequired()) {
            throw lexer.expected("a target, such as 'x >= 1',");
        }
        List<Formula> alternatives = new ArrayList<>();
        // Thousands of alternatives repeat the same few atoms.
        Formula.Comparison[] recent = new Formula.Comparison[names.size()];
        Atom exact = null;
        while (lexer.at(Token.NAME)) {
            List<Formula> parts = new ArrayList<>();
            do {
                Atom atom = atom();
                int variable = atom.variable();
                if (atom.least() > 0 && atom.least() != atom.most()) {
                    if (recent[variable] == null || recent[variable].constant() != atom.least()) {
                        recent[variable] = new Formula.Comparison(Tokens.of(variable, 1), Relation.AT_LEAST,
                                Tokens.NONE, atom.least());
                    }
                    parts.add(recent[variable]);
                }
                if (atom.most() != Place.ANY) {
                    exact = exact == null ? atom : exact;
                    Relation relation = atom.least() == atom.most() ? Relation.EQUAL : Relation.AT_MOST;
                    parts.add(Formula.compare(variable, relation, atom.most()));
                }
            } while (lexer.take(Token.COMMA));
            alternatives.add(parts.size() == 1 ? parts.get(0) : new Formula.All(parts));
        }
        if (exact != null && coverabilityOnly) {
            refuse(exact);
            return List.of();
        }
        return alternatives.isEmpty() ? List.of() : List.of(Claim.never("target",
                alternatives.size() == 1 ? alternatives.get(0) : new Formula.Any(alternatives)));
    }

    private void refuse(Atom exact) throws InputException {
        String name = names.get(exact.variable());
        String reason = "it limits " + Texts.quote(name) + " from above, which asks for exact reachability, "
                + "not coverability; the nearest such question has " + Texts.quote(name + " >= " + exact.least());
        if (options.targetRequired()) {
            throw new InputException(file, exact.line(), exact.column(), "the target cannot be checked: " + reason);
        }
        warnings.add(new Diagnostic(file, exact.line(), exact.column(), "the target is left out: " + reason));
    }

    /** These are unproved hints, and some published ones are false. */
    private void skipInvariants() throws IOException, InputException {
        if (lexer.take(Token.INVARIANTS)) {
            while (lexer.at(Token.NAME)) {
                do {
                    variable();
                    lexer.expect(Token.EQUALS);
                    lexer.takeNumber();
                } while (lexer.take(Token.COMMA));
            }
        }
    }

    private Atom atom() throws IOException, InputException {
        int line = cursor.line();
        int column = cursor.column();
        int variable = variable();
        if (lexer.take(Token.AT_LEAST)) {
            return new Atom(variable, lexer.takeNumber(), Place.ANY, line, column);
        }
        if (lexer.take(Token.EQUALS)) {
            long value = lexer.takeNumber();
            return new Atom(variable, value, value, line, column);
        }
        if (!lexer.take(Token.IN)) {
            throw lexer.expected("'>=', '=' or 'in'");
        }
        lexer.expect(Token.OPEN);
        long least = lexer.takeNumber();
        lexer.expect(Token.COMMA);
        long most = lexer.takeNumber();
        lexer.expect(Token.CLOSE);
        return new Atom(variable, least, most, line, column);
    }

    private int variable() throws IOException, InputException {
        Integer index = variables.get(lexer.name());
        if (index == null) {
            throw cursor.error(Texts.quote(lexer.name()) + " is not declared under 'vars'");
        }
        lexer.advance();
        return index;
    }

    /** A range of values for one variable. */
    private record Atom(int variable, long least, long most, int line, int column) {
    }
}
