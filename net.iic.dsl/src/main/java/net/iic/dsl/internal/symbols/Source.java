package net.iic.dsl.internal.symbols;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.iic.dsl.TextRange;
import net.iic.dsl.internal.Cancellation;
import net.iic.dsl.internal.Limits;
import net.iic.dsl.internal.ast.ChannelDeclaration;
import net.iic.dsl.internal.ast.Constant;
import net.iic.dsl.internal.ast.Constants;
import net.iic.dsl.internal.ast.Declaration;
import net.iic.dsl.internal.ast.Family;
import net.iic.dsl.internal.ast.MessageDeclaration;
import net.iic.dsl.internal.ast.Named;
import net.iic.dsl.internal.ast.NetName;
import net.iic.dsl.internal.ast.Node;
import net.iic.dsl.internal.ast.PlaceDeclaration;
import net.iic.dsl.internal.ast.Places;
import net.iic.dsl.internal.ast.PropertyDeclaration;
import net.iic.dsl.internal.ast.TransitionDeclaration;
import net.iic.dsl.internal.symbols.Symbol.Site;
import net.iic.dsl.internal.syntax.Lines;
import net.iic.dsl.internal.syntax.Names;
import net.iic.dsl.internal.syntax.Section;
import net.iic.dsl.internal.syntax.Tokens;
import net.iic.dsl.internal.syntax.Trees;

/**
 * A text with its tokens, its sections and the names that they declare. Nothing is evaluated, so this
 * is quick enough for every keystroke. A declaration still declares its name while it is half typed. Immutable.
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
        Trees trees = new Trees(tokens);
        long longest = Runtime.getRuntime().maxMemory() / Limits.BYTES_PER_TOKEN;
        for (Section section : sections) {
            cancellation.poll();
            // The compiler refuses a declaration whose tree would not fit into the heap, so its start is enough.
            Optional<Declaration> declaration = trees.sketch(section.last() - section.first() < longest ? section
                    : new Section(section.kind(), section.first(), section.first() + 1));
            if (declaration.isPresent()) {
                collect(section, declaration.get());
            }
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

    private void collect(Section section, Declaration declaration) {
        if (declaration instanceof Places list) {
            for (PlaceDeclaration place : list.getPlaces()) {
                declare(Role.PLACE, place, place.getFamily(), section, scope.of(Role.PLACE));
            }
        } else if (declaration instanceof Constants list) {
            for (Constant constant : list.getConstants()) {
                declare(Role.CONSTANT, constant, null, section, scope.of(Role.CONSTANT));
            }
        } else if (declaration instanceof TransitionDeclaration transition) {
            declare(Role.TRANSITION, transition, transition.getFamily(), section, scope.of(Role.TRANSITION));
        } else if (declaration instanceof PropertyDeclaration property) {
            declare(Role.PROPERTY, property, property.getFamily(), section, scope.of(Role.PROPERTY));
        } else if (declaration instanceof NetName net) {
            declare(Role.NET, net, null, section, scope.of(Role.NET));
        } else if (declaration instanceof ChannelDeclaration channel && channel.getName() != null) {
            declare(Role.CHANNEL, channel, channel.getFamily(), section, scope.of(Role.CHANNEL));
            Map<String, Symbol> messages = symbols.get(symbols.size() - 1).messages();
            for (MessageDeclaration message : channel.getMessages()) {
                declare(Role.MESSAGE, message, message.getFamily(), section, messages);
            }
        }
    }

    private <T extends Node & Named> void declare(Role role, T node, Family family, Section section,
            Map<String, Symbol> space) {
        if (node.getName() == null) {
            return;
        }
        Site site = node instanceof Declaration ? new Site(section, section.first() + 1, section.last())
                : new Site(section, node.firstToken(), node.lastToken());
        Symbol symbol = new Symbol(role, node.getName(),
                family == null ? 0 : Math.max(1, family.getDimensions().size()), site);
        symbols.add(symbol);
        Symbol earlier = space.putIfAbsent(role == Role.NET ? "" : symbol.name(), symbol);
        if (earlier != null) {
            clashes.add(new Clash(earlier, symbol));
        }
    }

    /** Two declarations of one name in one name space. */
    public record Clash(Symbol first, Symbol second) {
    }
}
