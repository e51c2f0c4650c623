package net.iic.dsl.internal.symbols;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.iic.dsl.TextRange;
import net.iic.dsl.internal.Cancellation;
import net.iic.dsl.internal.symbols.Symbol.Site;
import net.iic.dsl.internal.syntax.Kind;
import net.iic.dsl.internal.syntax.Lines;
import net.iic.dsl.internal.syntax.Names;
import net.iic.dsl.internal.syntax.Section;
import net.iic.dsl.internal.syntax.Tokens;

/**
 * A text with its tokens, its sections and the names that they declare. All this is found without the parser: that
 * is quick enough for every keystroke, and a declaration still declares its name while it is half typed. Immutable.
 */
public final class Source {
    private final Tokens tokens;
    private final List<Section> sections;
    private final List<Symbol> symbols = new ArrayList<>();
    private final Scope scope = new Scope();
    private final List<Clash> clashes = new ArrayList<>();

    /** Takes time linear in the text. */
    public Source(String text) {
        this(text, Cancellation.never());
    }

    /** Reads a text, unless it is told to stop. */
    public Source(String text, Cancellation cancellation) {
        tokens = new Tokens(text, cancellation);
        sections = Collections.unmodifiableList(Section.split(tokens));
        for (Section section : sections) {
            cancellation.poll();
            collect(section);
        }
    }

    /** Returns the tokens, which also have the text. */
    public Tokens tokens() {
        return tokens;
    }

    /** Returns the sections in order. */
    public List<Section> sections() {
        return sections;
    }

    /** Returns all symbols but index variables in the order of the text, duplicates too. */
    public List<Symbol> symbols() {
        return Collections.unmodifiableList(symbols);
    }

    /** Returns the first declaration of each name. */
    public Scope scope() {
        return scope;
    }

    /** Returns the declarations that repeat an earlier one. */
    public List<Clash> clashes() {
        return Collections.unmodifiableList(clashes);
    }

    /** Returns the last symbol whose name is at or before a token. */
    public Optional<Symbol> symbolBefore(int token) {
        int low = 0;
        int high = symbols.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (symbols.get(middle).site().name() <= token) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low == 0 ? Optional.empty() : Optional.of(symbols.get(low - 1));
    }

    /** Returns the symbol whose name is a token. */
    public Optional<Symbol> declaredAt(int token) {
        return symbolBefore(token).filter(symbol -> symbol.site().name() == token);
    }

    /** Returns the name in a symbol's declaration. */
    public TextRange nameRange(Symbol symbol) {
        return tokens.range(symbol.site().name());
    }

    /** Returns a symbol's whole declaration, or its part of one that can list several. */
    public TextRange declarationRange(Symbol symbol) {
        Site site = symbol.site();
        boolean isListed = switch (symbol.role()) {
            case PLACE, CONSTANT, MESSAGE, VARIABLE -> true;
            default -> false;
        };
        return tokens.range(isListed ? site.name() : site.section().first(), site.last());
    }

    /** Says that a symbol's name is taken, and on which line. */
    public String duplicateMessage(Symbol holder, Lines lines) {
        String what = holder.role() == Role.NET ? "the net is already named "
                : "there is already a " + holder.role().noun() + " named ";
        return "duplicate name: " + what + Names.cite(holder.name()) + ", on line "
                + lines.line(nameRange(holder).offset());
    }

    private void collect(Section section) {
        int name = section.first() + 1;
        switch (section.kind()) {
            case PLACE -> declareList(Role.PLACE, section, name, scope.of(Role.PLACE));
            case CONST -> declareList(Role.CONSTANT, section, name, scope.of(Role.CONSTANT));
            case NET -> declareWhole(Role.NET, section);
            case TRANSITION -> declareWhole(Role.TRANSITION, section);
            case PROPERTY -> declareWhole(Role.PROPERTY, section);
            case CHANNEL -> declareWhole(Role.CHANNEL, section).ifPresent(channel -> declareList(Role.MESSAGE, section,
                    find(Kind.CARRIES, name, section) + 1, channel.messages()));
            default -> {
                // Text before the first declaration declares nothing.
            }
        }
    }

    private Optional<Symbol> declareWhole(Role role, Section section) {
        return declare(role, new Site(section, section.first() + 1, section.last()), scope.of(role));
    }

    private void declareList(Role role, Section section, int first, Map<String, Symbol> space) {
        int name = first;
        while (name <= section.last()) {
            int comma = find(Kind.COMMA, name, section);
            declare(role, new Site(section, name, comma - 1), space);
            name = comma + 1;
        }
    }

    private Optional<Symbol> declare(Role role, Site site, Map<String, Symbol> space) {
        if (site.name() > site.last() || tokens.kind(site.name()) != Kind.NAME) {
            return Optional.empty();
        }
        Symbol symbol = new Symbol(role, tokens.name(site.name()), arity(site), site);
        symbols.add(symbol);
        Symbol earlier = space.putIfAbsent(role == Role.NET ? "" : symbol.name(), symbol);
        if (earlier != null) {
            clashes.add(new Clash(earlier, symbol));
        }
        return Optional.of(symbol);
    }

    private int arity(Site site) {
        if (tokens.kind(site.name() + 1) != Kind.OPEN_BRACKET) {
            return 0;
        }
        int arity = 1;
        int depth = 1;
        for (int token = site.name() + 2; token <= site.last() && depth > 0; token++) {
            depth += tokens.kind(token).nesting();
            arity += depth == 1 && tokens.kind(token) == Kind.COMMA ? 1 : 0;
        }
        return arity;
    }

    /** Returns the next token of a kind that is outside all brackets, or else the one after the section. */
    private int find(Kind kind, int from, Section section) {
        int token = from;
        int depth = 0;
        while (token <= section.last() && (depth > 0 || tokens.kind(token) != kind)) {
            depth += tokens.kind(token++).nesting();
        }
        return token;
    }

    /** Two declarations of one name in one name space. */
    public record Clash(Symbol first, Symbol second) {
    }
}
