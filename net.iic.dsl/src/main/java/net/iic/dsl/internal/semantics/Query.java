package net.iic.dsl.internal.semantics;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import net.iic.dsl.Diagnostic;
import net.iic.dsl.ParsedClaim;
import net.iic.dsl.ParsedProperty;
import net.iic.dsl.TextRange;
import net.iic.dsl.internal.Cancellation;
import net.iic.dsl.internal.DeepStack;
import net.iic.dsl.internal.problems.Code;
import net.iic.dsl.internal.problems.Mistake;
import net.iic.dsl.internal.problems.Problem;
import net.iic.dsl.internal.problems.Problems;
import net.iic.dsl.internal.symbols.NetNames;
import net.iic.dsl.internal.symbols.Role;
import net.iic.dsl.internal.symbols.Symbol;
import net.iic.dsl.internal.syntax.Kind;
import net.iic.dsl.internal.syntax.Names;
import net.iic.dsl.internal.syntax.Section;
import net.iic.dsl.internal.syntax.Tokens;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Net;
import net.iic.engine.model.Property;

/** Compiles a claim that stands alone, against a net from any source. */
public final class Query {
    private final Tokens tokens;
    private final Net net;
    private final NetNames names;
    private final Context context;
    private Optional<Claim> claim = Optional.empty();

    private Query(String text, Net net, Map<String, Long> constants, boolean knowsAllNames) {
        this.net = net;
        tokens = new Tokens(text);
        names = new NetNames(net, knowsAllNames ? null : wordsOf(tokens));
        context = new Context(tokens, names.scope(), Cancellation.never());
        context.members().putAll(names.members());
        for (Map.Entry<String, Long> entry : constants.entrySet()) {
            Symbol constant = new Symbol(Role.CONSTANT, entry.getKey(), 0, null);
            context.scope().of(Role.CONSTANT).put(entry.getKey(), constant);
            context.values().put(constant, entry.getValue());
        }
    }

    /** See {@link net.iic.dsl.Pn#parseClaim}. */
    public static ParsedClaim claim(String defaultName, String text, Net net, Map<String, Long> constants) {
        return DeepStack.callIfNeeded(() -> run(defaultName, text, net, constants).asClaim());
    }

    /** See {@link net.iic.dsl.Pn#parseProperty}. */
    public static ParsedProperty property(String defaultName, String text, Net net, Map<String, Long> constants) {
        return DeepStack.callIfNeeded(() -> run(defaultName, text, net, constants).asProperty());
    }

    /** Only the guesses at a misspelt name need all names of the net. */
    private static Query run(String defaultName, String text, Net net, Map<String, Long> constants) {
        Query query = new Query(text, net, constants, false);
        query.claim = query.translate(defaultName);
        if (query.claim.isEmpty()) {
            query = new Query(text, net, constants, true);
            query.claim = query.translate(defaultName);
        }
        return query;
    }

    private static Set<String> wordsOf(Tokens tokens) {
        Set<String> words = new HashSet<>();
        for (int token = 0; token < tokens.size(); token++) {
            if (tokens.kind(token) == Kind.NAME) {
                words.add(tokens.name(token));
            }
        }
        return words;
    }

    private ParsedClaim asClaim() {
        warnOfHiddenLabels(Role.PLACE);
        warnOfHiddenLabels(Role.TRANSITION);
        return new ParsedClaim(claim, diagnostics());
    }

    private ParsedProperty asProperty() {
        Optional<Property> property = claim.isPresent() ? claim.get().asProperty(net) : Optional.empty();
        if (claim.isPresent() && property.isEmpty()) {
            Section section = section();
            context.problems().add(new Problem(Code.NOT_COVERABILITY,
                    tokens.range(Math.min(section.first() + 1, section.last()), section.last()),
                    Names.cite(tokens.excerpt(claimRange())) + " is no coverability question, and only "
                            + "those can be asked here; Pn.parseClaim reads any claim"));
        }
        return new ParsedProperty(property, diagnostics());
    }

    private Optional<Claim> translate(String defaultName) {
        try {
            Section section = section();
            context.quota().requireRoomToParse(section, tokens);
            var tree = context.trees().claim(section);
            Claim result = Claims.translate(section.first() > 0 ? tokens.name(section.first() - 2) : defaultName, tree,
                    new Evaluator(context, Linker.link(tree, context)), net.transitions());
            if (result instanceof Claim.Sound) {
                Claims.findWorkflowFault(net, claimRange()).ifPresent(context.problems()::add);
            }
            return context.problems().hasErrors() ? Optional.empty() : Optional.of(result);
        } catch (Mistake mistake) {
            context.problems().add(mistake);
            return Optional.empty();
        }
    }

    /** Returns the tokens after {@code NAME:} or {@code property NAME:}, or all if there is no name. */
    private Section section() {
        int name = tokens.kind(0) == Kind.PROPERTY ? 1 : 0;
        boolean isNamed = tokens.kind(name) == Kind.NAME && tokens.kind(name + 1) == Kind.COLON;
        return new Section(Kind.PROPERTY, isNamed ? name + 2 : 0, tokens.size() - 1);
    }

    private TextRange claimRange() {
        return tokens.range(section().first(), section().last());
    }

    private void warnOfHiddenLabels(Role role) {
        Map<String, List<String>> hidden = names.hiddenLabels(role);
        for (int token = 0; token < tokens.size(); token++) {
            Symbol symbol = context.uses()[token];
            List<String> others = symbol != null && symbol.role() == role ? hidden.remove(symbol.name()) : null;
            if (others != null) {
                String noun = symbol.role().noun();
                String label = names.labelOf(symbol);
                context.problems().add(new Problem(Code.HIDDEN_LABEL, tokens.range(token), Names.cite(symbol.name())
                        + " means the " + noun + " with that id"
                        + (label.isBlank() || label.equals(symbol.name()) ? "" : ", labelled " + Names.cite(label))
                        + ", but is also the label of the " + noun + " with the id " + Names.cite(others.get(0))
                        + (others.size() > 1 ? " and of " + (others.size() - 1) + " more" : "")
                        + "; to mean that one, write " + Names.spell(others.get(0))));
            }
        }
    }

    private List<Diagnostic> diagnostics() {
        List<Problem> problems = new ArrayList<>();
        for (Problem problem : context.problems().sorted()) {
            problems.add(problem.code() == Code.UNKNOWN_NAME ? explainSharedLabel(problem) : problem);
        }
        return Problems.locate(problems, tokens.text());
    }

    private Problem explainSharedLabel(Problem problem) {
        String name = Names.read(problem.range().in(tokens.text()));
        return !names.isSharedLabel(name) ? problem : new Problem(Code.AMBIGUOUS_NAME, problem.range(),
                "several nodes have the label " + Names.cite(name) + "; use the id of the one that you mean");
    }
}
