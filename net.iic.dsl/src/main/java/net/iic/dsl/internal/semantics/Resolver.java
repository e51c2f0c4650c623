package net.iic.dsl.internal.semantics;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import net.iic.dsl.TextRange;
import net.iic.dsl.internal.ast.Dimension;
import net.iic.dsl.internal.ast.Literal;
import net.iic.dsl.internal.ast.Reference;
import net.iic.dsl.internal.problems.Code;
import net.iic.dsl.internal.problems.Problem;
import net.iic.dsl.internal.problems.Problems;
import net.iic.dsl.internal.problems.Remedy;
import net.iic.dsl.internal.problems.Spelling;
import net.iic.dsl.internal.symbols.Role;
import net.iic.dsl.internal.symbols.Scope;
import net.iic.dsl.internal.symbols.Symbol;
import net.iic.dsl.internal.syntax.Kind;
import net.iic.dsl.internal.syntax.Names;
import net.iic.dsl.internal.syntax.Trees;

/** Finds what the names in one declaration refer to, and explains those that refer to nothing. */
final class Resolver {
    private final Trees trees;
    private final Scope scope;
    private final Problems problems;
    private final Symbol[] uses;
    private final Links links = new Links();
    private final Map<String, Variable> variables = new LinkedHashMap<>();
    private final Set<String> unknown = new HashSet<>();
    private boolean failed;

    Resolver(Context context) {
        trees = context.trees();
        scope = context.scope();
        problems = context.problems();
        uses = context.uses();
    }

    Links links() {
        return links;
    }

    boolean hasFailed() {
        return failed;
    }

    void report(Code code, TextRange range, String message, Remedy... remedies) {
        failed = true;
        problems.add(new Problem(code, range, message, remedies));
    }

    /** Brings the variable of a dimension into scope, if it has one. */
    void bind(Dimension dimension) {
        if (dimension.getName() == null) {
            return;
        }
        int token = dimension.firstToken();
        int last = dimension.lastToken();
        Symbol symbol = new Symbol(Role.VARIABLE, dimension.getName(), 0, new Symbol.Site(null, token, last));
        if (variables.putIfAbsent(symbol.name(), new Variable(symbol, dimension)) != null) {
            report(Code.DUPLICATE_NAME, trees.tokens().range(token),
                    "there is already an index named " + Names.cite(symbol.name()) + " here");
        }
        uses[token] = symbol;
    }

    void unbind(Dimension dimension) {
        Variable variable = variables.get(dimension.getName());
        if (variable != null && variable.dimension() == dimension) {
            variables.remove(dimension.getName());
        }
    }

    /** Resolves a name in an expression, and tells whether it is a place. */
    boolean value(Reference reference, Type wanted) {
        Variable variable = variables.get(reference.getTargetName());
        Symbol number = variable != null ? variable.symbol() : scope.of(Role.CONSTANT).get(reference.getTargetName());
        Symbol place = scope.of(Role.PLACE).get(reference.getTargetName());
        if (number == null && place == null) {
            unknownValue(reference, wanted);
            return false;
        }
        if (number == null && wanted == Type.NUMBER) {
            report(Code.WRONG_TYPE, nameRange(reference), "expected a number, found the place "
                    + Names.cite(place.name()) + "; only 'when' and properties can look at its tokens");
            return false;
        }
        boolean hasIndices = !reference.getIndices().isEmpty();
        if (number != null && place != null && wanted == Type.SUM && !hasIndices && place.arity() == 0) {
            report(Code.AMBIGUOUS_NAME, nameRange(reference), Names.cite(place.name()) + " could be the place or the "
                    + number.role().noun() + " of that name here; rename one of them");
            return false;
        }
        boolean isPlace = number == null || place != null && wanted != Type.NUMBER && hasIndices == place.arity() > 0;
        link(reference, isPlace ? place : number, false);
        return isPlace;
    }

    /**
     * Resolves a name that can only have one role.
     *
     * @param wholeFamily whether a family may stand without indices
     */
    Optional<Symbol> element(Reference reference, Role role, boolean wholeFamily) {
        Symbol symbol = scope.of(role).get(reference.getTargetName());
        if (symbol != null) {
            link(reference, symbol, wholeFamily);
        } else if (isNews(reference)) {
            unknown(reference, role.noun(), scope.of(role).keySet(),
                    role == Role.TRANSITION ? List.of() : declaration(reference, role));
        }
        return Optional.ofNullable(symbol);
    }

    void message(Reference reference, Symbol channel) {
        Symbol symbol = channel.messages().get(reference.getTargetName());
        if (symbol != null) {
            link(reference, symbol, false);
        } else if (isNews(reference)) {
            List<Remedy> remedies = replacements(reference, Spelling.nearest(reference.getTargetName(),
                    channel.messages().keySet()));
            if (reference.getIndices().isEmpty()) {
                remedies.add(new Remedy.Carry(channel, reference.getTargetName()));
            }
            report(Code.UNKNOWN_NAME, nameRange(reference), "expected a message that " + Names.cite(channel.name())
                    + " carries, found " + Names.cite(reference.getTargetName()) + "; it carries "
                    + Names.cite(String.join(", ", channel.messages().keySet())), remedies.toArray(Remedy[]::new));
        }
    }

    private void link(Reference reference, Symbol symbol, boolean wholeFamily) {
        uses[reference.firstToken()] = symbol;
        if (symbol.role() == Role.CONSTANT) {
            links.constants().add(symbol);
        }
        int found = reference.getIndices().size();
        if (found != symbol.arity() && !(found == 0 && wholeFamily)) {
            report(Code.INDEX_COUNT, reference.range(), "expected " + indices(symbol.arity()) + " after the "
                    + symbol.role().noun() + " " + Names.cite(symbol.name()) + ", found " + indices(found));
        }
    }

    private static String indices(int count) {
        if (count == 0) {
            return "no index";
        }
        return count == 1 ? "1 index" : count + " indices";
    }

    private void unknownValue(Reference reference, Type wanted) {
        if (!isNews(reference)) {
            return;
        }
        List<String> numbers = new ArrayList<>(variables.keySet());
        numbers.addAll(scope.of(Role.CONSTANT).keySet());
        List<Remedy> constant = reference.getIndices().isEmpty() ? declaration(reference, Role.CONSTANT) : List.of();
        if (wanted == Type.NUMBER) {
            unknown(reference, variables.isEmpty() ? "constant" : "constant or index", numbers, constant);
            return;
        }
        List<Remedy> declarations = new ArrayList<>(declaration(reference, Role.PLACE));
        if (wanted == Type.SUM) {
            declarations.addAll(constant);
        }
        List<String> known = new ArrayList<>(scope.of(Role.PLACE).keySet());
        known.addAll(numbers);
        unknown(reference, "place", known, declarations);
    }

    private boolean isNews(Reference reference) {
        failed = true;
        return problems.wantsUnknownNames() && unknown.add(reference.getTargetName());
    }

    private void unknown(Reference reference, String noun, Iterable<String> known, List<Remedy> declarations) {
        String name = reference.getTargetName();
        List<String> guesses = Spelling.nearest(name, known);
        List<Remedy> remedies = replacements(reference, guesses);
        String hint = guesses.isEmpty() ? "" : "; did you mean " + Names.cite(guesses.get(0)) + "?";
        String unweighted = name.replaceFirst("^[0-9]+", "");
        if (scope.of(Role.PLACE).containsKey(unweighted) && !unweighted.equals(name)) {
            String product = name.substring(0, name.length() - unweighted.length()) + " * " + Names.spell(unweighted);
            remedies.add(0, new Remedy.Replace(nameRange(reference), product));
            hint = "; a weight needs '*', as in " + Names.cite(product);
        }
        if (Kind.of(name) == Kind.POSSIBLE && trees.tokens().kind(reference.firstToken() + 1) == Kind.MINUS) {
            hint = "; after 'always possible', a condition that starts with '-' needs parentheses";
        }
        for (Role role : List.of(Role.TRANSITION, Role.CHANNEL, Role.PLACE)) {
            if (hint.isEmpty() && scope.of(role).containsKey(name)) {
                hint = "; that is the name of a " + role.noun();
            }
        }
        remedies.addAll(declarations);
        report(Code.UNKNOWN_NAME, nameRange(reference), "unknown " + noun + " " + Names.cite(name) + hint,
                remedies.toArray(Remedy[]::new));
    }

    private List<Remedy> replacements(Reference reference, List<String> guesses) {
        List<Remedy> remedies = new ArrayList<>();
        for (String guess : guesses) {
            remedies.add(new Remedy.Replace(nameRange(reference), Names.spell(guess)));
        }
        return remedies;
    }

    /** Offers to declare a name, with a family's ranges guessed from the indices. */
    private List<Remedy> declaration(Reference reference, Role role) {
        List<String> ranges = new ArrayList<>();
        for (var index : reference.getIndices()) {
            Variable variable = index instanceof Reference name ? variables.get(name.getTargetName()) : null;
            if (variable != null) {
                ranges.add(trees.excerpt(variable.dimension().getFirst()) + ".."
                        + trees.excerpt(variable.dimension().getLast()));
            } else if (index instanceof Literal literal) {
                ranges.add("0.." + literal.getDigits());
            } else {
                return List.of();
            }
        }
        String family = ranges.isEmpty() ? "" : "[" + String.join(", ", ranges) + "]";
        String rest = switch (role) {
            case CONSTANT -> " = 1";
            case CHANNEL -> " carries " + String.join(", ", Linker.messagesAfter(reference).stream()
                    .map(message -> Names.spell(message.getTargetName())).distinct().toList());
            default -> "";
        };
        return List.of(new Remedy.Declare(role, reference.getTargetName(), family + rest));
    }

    private TextRange nameRange(Reference reference) {
        return trees.tokens().range(reference.firstToken());
    }

    private record Variable(Symbol symbol, Dimension dimension) {
    }
}
