package net.iic.dsl.internal.editor.assist;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import net.iic.dsl.TextRange;
import net.iic.dsl.internal.editor.Category;
import net.iic.dsl.internal.editor.Proposal;
import net.iic.dsl.internal.editor.TextEdit;
import net.iic.dsl.internal.editor.assist.Expectation.Slot;
import net.iic.dsl.internal.editor.services.Comments;
import net.iic.dsl.internal.editor.services.KeywordHelp;
import net.iic.dsl.internal.editor.services.Structure;
import net.iic.dsl.internal.symbols.Role;
import net.iic.dsl.internal.symbols.Source;
import net.iic.dsl.internal.symbols.Symbol;
import net.iic.dsl.internal.syntax.Kind;
import net.iic.dsl.internal.syntax.Lines;
import net.iic.dsl.internal.syntax.Names;
import net.iic.dsl.internal.syntax.Tokens;

/**
 * Content assist. Xtext's parser for it sees only the declaration at the caret, and nothing is evaluated, so a large
 * file or family costs little.
 */
public final class Proposals {
    /** Nobody scrolls further; typing another letter brings up the rest. */
    private static final int MOST = 1_000;
    private static final List<Kind> DECLARATIONS = List.of(Kind.PLACE, Kind.TRANSITION, Kind.PROPERTY, Kind.CONST,
            Kind.CHANNEL, Kind.NET);
    private static final Set<Kind> COMPARISONS = EnumSet.of(Kind.AT_LEAST, Kind.MORE, Kind.AT_MOST, Kind.LESS,
            Kind.EQUAL, Kind.UNEQUAL);
    /** These fit after almost anything, so they come after the keywords that fit only here. */
    private static final List<Kind> LAST = List.of(Kind.AND, Kind.OR);

    private final Source source;
    private final Tokens tokens;
    private final TextRange word;
    private final String prefix;
    private final Surroundings surroundings;
    private final List<Proposal> starting = new ArrayList<>();
    private final List<Proposal> containing = new ArrayList<>();

    private Proposals(Source source, TextRange word, int offset) {
        this.source = source;
        this.word = word;
        tokens = source.tokens();
        prefix = tokens.text().substring(word.offset(), offset).replace("\"", "").toLowerCase(Locale.ROOT);
        int first = Math.max(0, tokens.at(word.offset() - 1));
        while (first > 0 && !tokens.kind(first).startsDeclaration()) {
            first--;
        }
        surroundings = new Surroundings(tokens.text().substring(first == 0 ? 0 : tokens.start(first), word.offset()));
    }

    /** Returns what fits at a caret, best first. */
    public static List<Proposal> at(Source source, int offset) {
        Tokens tokens = source.tokens();
        int token = tokens.at(offset - 1);
        Kind kind = token >= 0 && offset <= tokens.end(token) ? tokens.kind(token) : Kind.END;
        if (kind == Kind.NUMBER || kind == Kind.UNCLOSED_COMMENT || isInComment(tokens, offset)) {
            return List.of();
        }
        TextRange word = new TextRange(offset, 0);
        if (kind == Kind.NAME && tokens.text(token).startsWith("\"")) {
            word = tokens.range(token);
        } else if (kind == Kind.NAME || kind == Kind.UNCLOSED_NAME || kind.isKeyword()) {
            word = TextRange.between(tokens.start(token), offset);
        }
        return new Proposals(source, word, offset).collect();
    }

    private static boolean isInComment(Tokens tokens, int offset) {
        int before = tokens.commentsBefore(offset);
        if (before == 0) {
            return false;
        }
        TextRange comment = tokens.comments().get(before - 1);
        return offset < comment.end() || offset == comment.end() && tokens.text().startsWith("//", comment.offset());
    }

    private List<Proposal> collect() {
        Expectation expectation = Expectation.after(surroundings.kinds());
        boolean startsLine = Lines.startsLine(tokens.text(), word.offset());
        boolean atMargin = startsLine && Lines.startOfLine(tokens.text(), word.offset()) == word.offset();
        // At the margin a new declaration is the likeliest, even if the one before it is unfinished.
        if (atMargin) {
            addDeclarations();
        }
        expectation.slots().forEach(this::addNames);
        expectation.keywords().stream().filter(this::makesSense).sorted(Comparator.comparingInt(LAST::indexOf))
                .forEach(this::addKeyword);
        if (!atMargin && expectation.keywords().contains(Kind.PLACE) && (startsLine || !prefix.isEmpty())) {
            addDeclarations();
        }
        starting.addAll(containing);
        return List.copyOf(starting.subList(0, Math.min(MOST, starting.size())));
    }

    private void addDeclarations() {
        DECLARATIONS.stream().filter(kind -> kind != Kind.NET || source.scope().of(Role.NET).isEmpty())
                .forEach(this::addKeyword);
    }

    private void addNames(Slot slot) {
        switch (slot) {
            case VALUE -> addValues();
            case PLACE -> addSymbols(Role.PLACE);
            case TRANSITION -> addSymbols(Role.TRANSITION);
            case CHANNEL -> addSymbols(Role.CHANNEL);
            default -> {
                Symbol channel = source.scope().of(Role.CHANNEL).get(surroundings.channel());
                addSymbols(channel == null ? List.of() : channel.messages().values());
            }
        }
    }

    private void addValues() {
        boolean wantsPlaces = !surroundings.excludesPlaces() && !COMPARISONS.contains(surroundings.previous());
        if (wantsPlaces) {
            addSymbols(Role.PLACE);
        }
        if (wantsPlaces && asksAboutState()) {
            addSymbols(Role.CHANNEL);
        }
        for (String variable : surroundings.variables()) {
            add(variable, true, () -> new Proposal(Category.VARIABLE, variable, "index", "",
                    edit(Names.spell(variable)), List.of()));
        }
        addSymbols(Role.CONSTANT);
    }

    private boolean asksAboutState() {
        return surroundings.declaration() == Kind.PROPERTY && surroundings.startsCondition()
                && !surroundings.excludesPlaces();
    }

    /** The grammar has one syntax for numbers and conditions, so it allows more than could ever be right. */
    private boolean makesSense(Kind keyword) {
        boolean followsChannel = source.scope().of(Role.CHANNEL).containsKey(surroundings.lastName())
                && surroundings.declaration() == Kind.PROPERTY;
        boolean isInGuard = surroundings.declaration() == Kind.TRANSITION && !surroundings.excludesPlaces();
        return switch (keyword) {
            case FORALL, NOT -> surroundings.startsCondition();
            case EXISTS -> surroundings.startsCondition() && !isInGuard;
            case ENABLED, DEADLOCK -> asksAboutState();
            case CONTAINS -> followsChannel;
            case OR -> !isInGuard;
            default -> keyword.isKeyword() && !keyword.startsDeclaration();
        };
    }

    private void addKeyword(Kind keyword) {
        String spelling = keyword.spelling();
        String help = KeywordHelp.of(keyword);
        if (!keyword.startsQuantifier()) {
            boolean needsSpace = !keyword.endsOperand() && keyword != Kind.BOUNDED
                    && !tokens.text().startsWith(" ", word.end());
            add(spelling, false, () -> new Proposal(Category.KEYWORD, spelling, "", help,
                    edit(needsSpace ? spelling + " " : spelling), List.of()));
        }
        for (Template template : Template.of(keyword)) {
            add(spelling, false, () -> new Proposal(Category.TEMPLATE, template.text(), template.purpose(), help,
                    edit(template.text()), template.fields()));
        }
    }

    private void addSymbols(Role role) {
        addSymbols(source.scope().of(role).values());
    }

    private void addSymbols(Collection<Symbol> symbols) {
        for (Symbol symbol : symbols) {
            add(symbol.name(), true, () -> propose(symbol));
        }
    }

    /** A family comes with its brackets, filled with the innermost index variables. */
    private Proposal propose(Symbol symbol) {
        StringBuilder text = new StringBuilder(tokens.text(symbol.site().name()));
        List<TextRange> fields = new ArrayList<>();
        if (symbol.arity() > 0 && !tokens.text().startsWith("[", word.end())) {
            List<String> variables = surroundings.variables();
            for (int dimension = 0; dimension < symbol.arity(); dimension++) {
                int variable = Math.max(0, variables.size() - symbol.arity()) + dimension;
                String index = variable < variables.size() ? Names.spell(variables.get(variable)) : "0";
                text.append(dimension == 0 ? "[" : ", ");
                fields.add(new TextRange(text.length(), index.length()));
                text.append(index);
            }
            text.append(']');
        }
        return new Proposal(Category.of(symbol.role()), symbol.name(), Structure.detail(tokens, symbol),
                Comments.documentation(tokens, symbol), edit(text.toString()), fields);
    }

    private void add(String key, boolean matchesInside, Supplier<Proposal> proposal) {
        int position = key.toLowerCase(Locale.ROOT).indexOf(prefix);
        List<Proposal> list = position == 0 ? starting : containing;
        if ((position == 0 || position > 0 && matchesInside && prefix.length() > 1) && list.size() < MOST) {
            list.add(proposal.get());
        }
    }

    private TextEdit edit(String text) {
        return new TextEdit(word, text);
    }
}
