package net.iic.dsl.internal.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import net.iic.dsl.TextRange;
import net.iic.dsl.internal.problems.Code;
import net.iic.dsl.internal.problems.Mistake;
import net.iic.dsl.internal.problems.Remedy;
import net.iic.dsl.internal.problems.Spelling;

/**
 * Words a syntax error. What was expected comes from offering the parser other tokens in the same position, so it
 * cannot drift from the grammar; the common mistakes get a hint on top.
 */
final class SyntaxError {
    /** Each offer parses the section again, which is too slow for one of generated size. */
    private static final int LONGEST_PROBED = 5_000;
    private static final List<Kind> CLOSERS = List.of(Kind.COLON, Kind.ARROW, Kind.DOTS, Kind.CLOSE_BRACKET,
            Kind.CLOSE_PARENTHESIS, Kind.THEN, Kind.ELSE, Kind.CARRIES);
    private static final List<Kind> CONTINUATIONS = List.of(Kind.ASSIGN, Kind.IN, Kind.COMMA, Kind.PLUS);
    /** The order in which a message lists those. */
    private static final List<Kind> ORDER = List.of(Kind.IN, Kind.CARRIES, Kind.THEN, Kind.ELSE, Kind.COMMA, Kind.COLON,
            Kind.ASSIGN, Kind.ARROW, Kind.DOTS, Kind.CLOSE_BRACKET, Kind.CLOSE_PARENTHESIS, Kind.PLUS);
    private static final Map<String, List<Kind>> FOREIGN = Map.of(
            "&&", List.of(Kind.AND), "&", List.of(Kind.AND), "||", List.of(Kind.OR), "|", List.of(Kind.OR),
            "!", List.of(Kind.NOT), "=>", List.of(Kind.ARROW, Kind.AT_LEAST), "=<", List.of(Kind.AT_MOST),
            "=", List.of(Kind.EQUAL, Kind.COLON), "==", List.of(Kind.ASSIGN), ",", List.of(Kind.AND, Kind.PLUS));

    private final Tokens tokens;
    private final Section section;
    private final boolean isClaim;
    private final int token;

    /** The token that does not fit may be the one after the section. */
    SyntaxError(Tokens tokens, Section section, boolean isClaim, int token) {
        this.tokens = tokens;
        this.section = section;
        this.isClaim = isClaim;
        this.token = token;
    }

    Mistake explain() {
        if (token <= section.last()) {
            Optional<Mistake> common = unclosed().or(this::reservedWord).or(this::foreignOperator)
                    .or(this::bareDeadlock);
            if (common.isPresent()) {
                return common.get();
            }
        }
        return misspeltKeyword(token).or(() -> misspeltKeyword(token - 1))
                .orElseGet(() -> token > section.last() ? endsEarly() : unexpected(hint()));
    }

    private Optional<Mistake> unclosed() {
        int start = tokens.start(token);
        return switch (tokens.kind(token)) {
            case UNCLOSED_COMMENT -> Optional.of(new Mistake(Code.SYNTAX, new TextRange(start, 2),
                    "expected '*/' to close this comment, found the end of the text"));
            case UNCLOSED_NAME -> Optional.of(new Mistake(Code.SYNTAX, tokens.range(token),
                    "expected '\"' to close this name, found the end of the line"));
            default -> Optional.empty();
        };
    }

    private Optional<Mistake> reservedWord() {
        Kind word = tokens.kind(token);
        boolean isOperator = (word == Kind.AND || word == Kind.OR || word == Kind.WHEN)
                && tokens.kind(token + 1) == Kind.NAME;
        if (!word.isReserved() || isOperator || !fits(token, Kind.NAME)) {
            return Optional.empty();
        }
        String quoted = Names.spell(word.spelling());
        return Optional.of(new Mistake(Code.RESERVED_WORD, tokens.range(token),
                "expected a name, found the reserved word " + found() + "; as a name it needs quotes: " + quoted,
                new Remedy.Replace(tokens.range(token), quoted)));
    }

    private Optional<Mistake> foreignOperator() {
        return FOREIGN.getOrDefault(tokens.text(token), List.of()).stream().filter(kind -> fits(token, kind))
                .findFirst().map(kind -> replace(token, kind));
    }

    private Optional<Mistake> bareDeadlock() {
        if (token != section.last() || Kind.of(tokens.text(token)) != Kind.DEADLOCK || !fits(token, Kind.NEVER)) {
            return Optional.empty();
        }
        return Optional.of(new Mistake(Code.SYNTAX, tokens.range(token), "expected a claim, found the condition "
                + "'deadlock'; write 'never deadlock' to claim that there is none",
                new Remedy.Replace(tokens.range(token), "never deadlock"),
                new Remedy.Replace(tokens.range(token), "possible deadlock")));
    }

    /** A misspelt keyword passes for a name, so the parser may stop one token after it. */
    private Optional<Mistake> misspeltKeyword(int word) {
        if (word < section.first() || word > section.last() || tokens.kind(word) != Kind.NAME
                || word < token && !tokens.startsLine(word)) {
            return Optional.empty();
        }
        List<String> keywords = Arrays.stream(Kind.values()).filter(Kind::isKeyword).map(Kind::spelling).toList();
        for (String keyword : Spelling.nearest(tokens.text(word), keywords)) {
            Kind kind = Kind.of(keyword);
            boolean opens = kind.startsDeclaration() && word > section.first() && fits(word, Kind.END);
            if (!keyword.equals(tokens.text(word)) && (opens || fits(word, kind))) {
                return Optional.of(replace(word, kind));
            }
        }
        return Optional.empty();
    }

    private Mistake replace(int wrong, Kind right) {
        return new Mistake(Code.SYNTAX, tokens.range(wrong),
                "expected '" + right.spelling() + "', found " + Names.cite(tokens.text(wrong)),
                new Remedy.Replace(tokens.range(wrong), right.spelling()));
    }

    private Mistake endsEarly() {
        if (section.last() < section.first()) {
            return new Mistake(Code.SYNTAX, new TextRange(0, 0), "expected " + expected() + ", found nothing");
        }
        return new Mistake(Code.SYNTAX, tokens.range(section.last()), "expected " + expected() + " after "
                + Names.cite(tokens.text(section.last())) + ", found "
                + (token < tokens.size() ? "the next declaration" : "the end of the text"));
    }

    private Mistake unexpected(String hint) {
        return new Mistake(Code.SYNTAX, tokens.range(token), "expected " + expected() + ", found " + found() + hint);
    }

    private String found() {
        String text = tokens.text(token);
        if (tokens.kind(token) == Kind.STRAY && text.charAt(0) > '~') {
            return Names.cite(text) + String.format(Locale.ROOT, " (U+%04X)", text.codePointAt(0));
        }
        return Names.cite(text);
    }

    private String hint() {
        boolean followsNumber = tokens.kind(token - 1) == Kind.NUMBER;
        if (followsNumber && tokens.kind(token) == Kind.NAME && !tokens.startsLine(token)
                && section.kind() != Kind.PLACE && section.kind() != Kind.CONST) {
            return "; a weight needs '*', as in " + Names.cite(tokens.text(token - 1) + " * " + tokens.text(token));
        }
        return switch (tokens.text(token)) {
            case ";" -> "; declarations need no separator";
            case "#" -> "; a comment starts with '//'";
            case "'", "“", "”", "„", "‘", "’" -> "; names are quoted with straight double quotes";
            case "." -> followsNumber ? "; numbers are whole" : "; a name with '.' needs double quotes";
            default -> "";
        };
    }

    private String expected() {
        if (token - section.first() > LONGEST_PROBED) {
            return "the declaration to go on";
        }
        if (fits(token, Kind.NEVER)) {
            return "a claim (" + list(Kind::startsClaim) + ")";
        }
        if (token == section.first()) {
            return "a declaration (" + list(Kind::startsDeclaration) + ")";
        }
        List<String> choices = new ArrayList<>();
        if (fits(token, Kind.NAME)) {
            choices.addAll(fits(token, Kind.NUMBER) ? List.of("a name", "a number") : List.of("a name"));
        }
        List<Kind> symbols = new ArrayList<>();
        CLOSERS.stream().filter(kind -> fits(token, kind)).forEach(symbols::add);
        if (choices.isEmpty()) {
            CONTINUATIONS.stream().filter(kind -> fits(token, kind)).forEach(symbols::add);
        }
        symbols.sort(Comparator.comparingInt(ORDER::indexOf));
        symbols.forEach(kind -> choices.add(kind == Kind.PLUS ? "an operator" : "'" + kind.spelling() + "'"));
        if (fits(token, Kind.WHEN)) {
            choices.add("a clause such as 'when'");
        }
        if (fits(token, Kind.END)) {
            choices.add(isClaim ? "the end" : "the next declaration");
        }
        return choices.isEmpty() ? "'('" : either(choices);
    }

    private static String list(Predicate<Kind> test) {
        return either(Arrays.stream(Kind.values()).filter(test).map(kind -> "'" + kind.spelling() + "'").toList());
    }

    private static String either(List<String> choices) {
        int last = choices.size() - 1;
        return (last == 0 ? "" : String.join(", ", choices.subList(0, last)) + " or ") + choices.get(last);
    }

    /** Tells whether the parser would take a token of some kind in a position; {@link Kind#END} asks for none. */
    private boolean fits(int position, Kind kind) {
        if (position - section.first() > LONGEST_PROBED) {
            return false;
        }
        Rules parser = new Rules(tokens, section.first(), position, kind);
        if (isClaim) {
            parser.ruleClaim();
        } else {
            parser.ruleDeclaration();
        }
        return parser.finish() || kind != Kind.END && parser.failure() > position;
    }
}
