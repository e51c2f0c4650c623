package net.iic.dsl.internal.semantics;

import java.util.List;
import java.util.Map;
import java.util.Optional;

import net.iic.dsl.ParsedProperty;
import net.iic.dsl.internal.ast.Claim;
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
import net.iic.engine.model.Net;
import net.iic.engine.model.Property;

/** Compiles a property that stands alone, against a net from any source. */
public final class Query {
    private Query() {
    }

    /** See {@link net.iic.dsl.Pn#parseProperty}. */
    public static ParsedProperty compile(String defaultName, String text, Net net, Map<String, Long> constants) {
        Tokens tokens = new Tokens(text);
        NetNames names = new NetNames(net);
        Context context = new Context(tokens, names.scope());
        context.members().putAll(names.members());
        constants.forEach((name, value) -> {
            Symbol constant = new Symbol(Role.CONSTANT, name, 0, null);
            context.scope().of(Role.CONSTANT).put(name, constant);
            context.values().put(constant, value);
        });
        int nameToken = tokens.kind(0) == Kind.PROPERTY ? 1 : 0;
        boolean isNamed = tokens.kind(nameToken) == Kind.NAME && tokens.kind(nameToken + 1) == Kind.COLON;
        Optional<Property> property = Optional.empty();
        try {
            Section section = new Section(Kind.PROPERTY, isNamed ? nameToken + 2 : 0, tokens.size() - 1);
            context.budget().requireRoomToParse(section, tokens);
            Claim claim = context.trees().claim(section);
            property = Optional.of(Conditions.property(isNamed ? tokens.name(nameToken) : defaultName, claim,
                    new Evaluator(context, Linker.link(claim, context)), net.transitions()));
        } catch (Mistake mistake) {
            context.problems().add(mistake);
        }
        List<Problem> problems = context.problems().sorted().stream()
                .map(problem -> explainSharedLabel(problem, text, names)).toList();
        return new ParsedProperty(property, Problems.locate(problems, text));
    }

    private static Problem explainSharedLabel(Problem problem, String text, NetNames names) {
        if (problem.code() != Code.UNKNOWN_NAME || !names.isSharedLabel(Names.read(problem.range().in(text)))) {
            return problem;
        }
        return new Problem(Code.AMBIGUOUS_NAME, problem.range(), "several nodes have the label "
                + Names.cite(Names.read(problem.range().in(text))) + "; use the id of the one that you mean");
    }
}
