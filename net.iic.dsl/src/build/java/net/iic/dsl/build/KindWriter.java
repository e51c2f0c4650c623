package net.iic.dsl.build;

import static java.util.Map.entry;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.TerminalRule;

/** Writes the enum of the kinds of token, with the grammar's keywords in the order in which it mentions them. */
final class KindWriter {
    /** What the code calls the terminals and symbols. A keyword made of letters names itself. */
    private static final Map<String, String> NAMES = Map.ofEntries(entry("ID", "NAME"), entry("INT", "NUMBER"),
            entry(",", "COMMA"), entry(":", "COLON"), entry("=", "ASSIGN"), entry("->", "ARROW"), entry("|", "BAR"),
            entry("..", "DOTS"), entry("[", "OPEN_BRACKET"), entry("]", "CLOSE_BRACKET"),
            entry("(", "OPEN_PARENTHESIS"), entry(")", "CLOSE_PARENTHESIS"), entry(">=", "AT_LEAST"),
            entry(">", "MORE"), entry("<=", "AT_MOST"), entry("<", "LESS"), entry("==", "EQUAL"),
            entry("!=", "UNEQUAL"), entry("+", "PLUS"), entry("-", "MINUS"), entry("*", "TIMES"),
            entry("/", "DIVIDE"), entry("%", "MODULO"));

    private static final String ENUM = """
            import java.util.HashMap;
            import java.util.Map;

            /** The kinds of token. END stands before the first token and after the last. */
            public enum Kind implements KindTraits {
                NAME(""), NUMBER(""), COMMENT(""), UNCLOSED_COMMENT(""), UNCLOSED_NAME(""), STRAY(""), END(""),
                %s;

                private static final Map<String, Kind> BY_SPELLING = new HashMap<>();

                static {
                    for (Kind kind : values()) {
                        if (!kind.spelling.isEmpty()) {
                            BY_SPELLING.put(kind.spelling, kind);
                        }
                    }
                }

                private final String spelling;

                Kind(String spelling) {
                    this.spelling = spelling;
                }

                /** Returns the keyword or symbol that is spelt so, or else NAME. */
                public static Kind of(String text) {
                    return BY_SPELLING.getOrDefault(text, NAME);
                }

                public String spelling() {
                    return spelling;
                }
            %s}
            """;

    private KindWriter() {
    }

    static String nameOf(Keyword keyword) {
        return nameOf(keyword.getValue());
    }

    static String nameOf(TerminalRule terminal) {
        return nameOf(terminal.getName());
    }

    static String write(Grammar grammar, AbstractRule section, List<String> firstOf) {
        Set<String> constants = new LinkedHashSet<>();
        for (ParserRule rule : GrammarUtil.allParserRules(grammar)) {
            for (Keyword keyword : GrammarUtil.containedKeywords(rule)) {
                constants.add(nameOf(keyword) + "(\"" + keyword.getValue() + "\")");
            }
        }
        StringBuilder tests = new StringBuilder(
                test("ends" + section.getName(), Lookahead.last(section.getAlternatives())));
        for (String rule : firstOf) {
            tests.append(test("starts" + rule,
                    Lookahead.first(GrammarUtil.findRuleForName(grammar, rule).getAlternatives())));
        }
        return ENUM.formatted(String.join(",\n    ", constants), tests);
    }

    private static String nameOf(String spelling) {
        if (!NAMES.containsKey(spelling) && !spelling.matches("[a-z]+")) {
            throw new IllegalArgumentException("KindWriter.NAMES has no name for " + spelling);
        }
        return NAMES.getOrDefault(spelling, spelling.toUpperCase(Locale.ROOT));
    }

    private static String test(String name, Set<String> kinds) {
        return "\n    public boolean %s() {\n        return this == %s;\n    }\n"
                .formatted(name, String.join(" || this == ", kinds));
    }
}
