package net.iic.dsl.internal.symbols;

import java.util.LinkedHashMap;
import java.util.Map;

import net.iic.dsl.internal.syntax.Section;

/** One declared name. Two symbols are equal only if they are the same declaration. */
public final class Symbol {
    private final Role role;
    private final String name;
    private final int arity;
    private final Site site;
    private final Map<String, Symbol> messages;

    /**
     * Makes a symbol without messages.
     *
     * @param arity the number of indices; 0 unless it is a family
     * @param site null for a name that comes from a net and not from the text
     */
    public Symbol(Role role, String name, int arity, Site site) {
        this.role = role;
        this.name = name;
        this.arity = arity;
        this.site = site;
        messages = role == Role.CHANNEL ? new LinkedHashMap<>() : Map.of();
    }

    /** Returns what the name stands for. */
    public Role role() {
        return role;
    }

    /** Returns the name without quotes or indices. */
    public String name() {
        return name;
    }

    /** Returns the number of indices that a reference needs. */
    public int arity() {
        return arity;
    }

    /** Returns where the text declares it, or null if it does not. */
    public Site site() {
        return site;
    }

    /** Returns the messages of a channel by their names. Only the maker of the symbol adds to the map. */
    public Map<String, Symbol> messages() {
        return messages;
    }

    /**
     * The tokens that declare a symbol.
     *
     * @param section the whole declaration, which may have other symbols too; null for an index variable
     * @param name the token of the name
     * @param last the last token that belongs to this symbol
     */
    public record Site(Section section, int name, int last) {
    }
}
