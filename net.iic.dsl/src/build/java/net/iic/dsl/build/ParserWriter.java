package net.iic.dsl.build;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;

/**
 * Writes one method for each rule, on top of the hand-written class {@code Parser}. Optional and repeated parts are
 * greedy. Alternatives are told apart by one token, or else by two; a grammar that needs more fails the build.
 */
final class ParserWriter {
    private final StringBuilder code = new StringBuilder();
    private final Map<Set<String>, String> tokenSets = new LinkedHashMap<>();
    private final AbstractRule section;
    private ParserRule rule;
    private int indent = 1;

    private ParserWriter(AbstractRule section) {
        this.section = section;
    }

    static String write(Grammar grammar, AbstractRule section) {
        ParserWriter writer = new ParserWriter(section);
        GrammarUtil.allParserRules(grammar).forEach(writer::rule);
        StringBuilder sets = new StringBuilder();
        writer.tokenSets.forEach((kinds, name) -> sets.append("    private static final Set<Kind> ").append(name)
                .append(" = EnumSet.of(Kind.").append(String.join(", Kind.", kinds)).append(");\n"));
        return """
                import java.util.EnumSet;
                import java.util.Set;

                final class Rules extends Parser {
                %s
                    Rules(Tokens tokens, int first, int end, Kind extra) {
                        super(tokens, first, end, extra);
                    }
                %s}
                """.formatted(sets, writer.code);
    }

    private void rule(ParserRule next) {
        rule = next;
        code.append('\n');
        block("Node rule" + rule.getName() + (rule.isFragment() ? "(Node current)" : "()"), () -> {
            line("int first = enter();");
            if (!rule.isFragment()) {
                line("Node current = null;");
            }
            element(rule.getAlternatives(), null);
            line("return leave(current, first);");
        });
    }

    /** Writes an element with its cardinality; the assignment around it, if there is one, takes its value. */
    private void element(AbstractElement element, Assignment assignment) {
        if (element.getCardinality() == null) {
            once(element, assignment);
            return;
        }
        Set<String> first = Lookahead.first(element);
        String test = at(first);
        if (GrammarUtil.isOneOrMoreCardinality(element)) {
            once(element, assignment);
        }
        if (!GrammarUtil.isMultipleCardinality(element)) {
            block("if (" + test + ")", () -> once(element, assignment));
        } else {
            boolean recovers = first.equals(Set.of("COMMA")) && GrammarUtil.containedRuleCalls(section).stream()
                    .anyMatch(call -> call.getRule() == rule);
            block("while (" + test + (recovers ? " || skipsToComma())" : ")"), () -> once(element, assignment));
        }
    }

    private void once(AbstractElement element, Assignment assignment) {
        if (element instanceof Group group) {
            group.getElements().forEach(part -> element(part, assignment));
        } else if (element instanceof Alternatives alternatives) {
            choose(alternatives.getElements(), assignment);
        } else if (element instanceof Assignment inner) {
            createUnlessDone();
            element(inner.getTerminal(), inner);
        } else if (element instanceof CrossReference reference) {
            element(reference.getTerminal(), assignment);
        } else if (element instanceof Action action) {
            String node = "new " + action.getType().getClassifier().getName() + "()";
            line("current = " + node
                    + (action.getFeature() == null ? ";" : ".with(\"" + action.getFeature() + "\", current);"));
        } else if (element instanceof Keyword keyword) {
            take("take(Kind." + KindWriter.nameOf(keyword) + ")", assignment);
        } else if (element instanceof RuleCall call) {
            call(call.getRule(), assignment);
        } else {
            throw new IllegalArgumentException(element.eClass().getName() + " in " + rule.getName());
        }
    }

    private void call(AbstractRule callee, Assignment assignment) {
        if (callee instanceof TerminalRule terminal) {
            take("take(Kind." + KindWriter.nameOf(terminal) + ")", assignment);
        } else if (((ParserRule) callee).isFragment()) {
            createUnlessDone();
            line("rule" + callee.getName() + "(current);");
        } else {
            take((assignment == null ? "current = rule" : "rule") + callee.getName() + "()", assignment);
        }
    }

    private void take(String value, Assignment assignment) {
        line(assignment == null ? value + ";" : "current.with(\"" + assignment.getFeature() + "\", " + value
                + (GrammarUtil.isBooleanAssignment(assignment) ? " != null);" : ");"));
    }

    private void createUnlessDone() {
        EClass type = (EClass) rule.getType().getClassifier();
        if (!rule.isFragment() && TreeWriter.isConcrete(type)) {
            line("current = current == null ? new " + type.getName() + "() : current;");
        }
    }

    private void choose(List<AbstractElement> alternatives, Assignment assignment) {
        for (int position = 0; position < alternatives.size(); position++) {
            AbstractElement alternative = alternatives.get(position);
            String test = test(alternative, alternatives.subList(position + 1, alternatives.size()));
            block((position == 0 ? "if (" : "else if (") + test + ")", () -> element(alternative, assignment));
        }
        block("else", () -> line("fail();"));
    }

    private String test(AbstractElement alternative, List<AbstractElement> later) {
        Set<String> first = Lookahead.first(alternative);
        if (later.stream().allMatch(other -> Collections.disjoint(first, Lookahead.first(other)))) {
            return at(first);
        }
        Set<List<String>> pairs = Lookahead.firstTwo(alternative);
        if (pairs.stream().anyMatch(pair -> pair.size() < 2)
                || later.stream().anyMatch(other -> !Collections.disjoint(pairs, Lookahead.firstTwo(other)))) {
            throw new IllegalArgumentException("two tokens do not tell apart the alternatives of " + rule.getName());
        }
        return pairs.stream().map(pair -> "at(Kind." + pair.get(0) + ", Kind." + pair.get(1) + ")")
                .collect(Collectors.joining(" || "));
    }

    private String at(Set<String> kinds) {
        return kinds.size() == 1 ? "next() == Kind." + kinds.iterator().next()
                : tokenSets.computeIfAbsent(kinds, set -> "FIRST_" + tokenSets.size()) + ".contains(next())";
    }

    private void block(String head, Runnable body) {
        line(head + " {");
        indent++;
        body.run();
        indent--;
        line("}");
    }

    private void line(String text) {
        code.append("    ".repeat(indent)).append(text).append('\n');
    }
}
