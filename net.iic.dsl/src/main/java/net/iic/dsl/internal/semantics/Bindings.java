package net.iic.dsl.internal.semantics;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.iic.dsl.internal.symbols.Members;
import net.iic.dsl.internal.symbols.Role;
import net.iic.dsl.internal.symbols.Source;
import net.iic.dsl.internal.symbols.Symbol;
import net.iic.dsl.internal.syntax.Kind;
import net.iic.dsl.internal.syntax.Tokens;

/** What the names in a compiled text stand for. A declaration with a syntax error has no references. Immutable. */
public final class Bindings {
    private final Source source;
    private final Symbol[] uses;
    private final Map<Symbol, Long> values;
    private final Map<Symbol, Members> members;

    Bindings(Source source, Symbol[] uses, Map<Symbol, Long> values, Map<Symbol, Members> members) {
        this.source = source;
        this.uses = uses;
        this.values = values;
        this.members = members;
    }

    /** Returns the text that was compiled. */
    public Source source() {
        return source;
    }

    /** Returns the token at a caret. Between two tokens that touch it is the word, if one of them is. */
    public Optional<Integer> tokenAt(int offset) {
        Tokens tokens = source.tokens();
        int token = tokens.at(offset);
        if (token > 0 && tokens.kind(token).isSymbol() && tokens.end(token - 1) == offset) {
            token--;
        }
        return token >= 0 && offset <= tokens.end(token) ? Optional.of(token) : Optional.empty();
    }

    /** Returns the symbol that a token declares or refers to. */
    public Optional<Symbol> symbol(int token) {
        if (source.tokens().kind(token) != Kind.NAME) {
            return Optional.empty();
        }
        return uses[token] != null ? Optional.of(uses[token]) : source.declaredAt(token);
    }

    /** Returns the tokens that declare a symbol or refer to it, in order. */
    public List<Integer> mentions(Symbol symbol) {
        List<Integer> mentions = new ArrayList<>();
        for (int token = 0; token < uses.length; token++) {
            if (uses[token] == symbol || token == symbol.site().name()) {
                mentions.add(token);
            }
        }
        return mentions;
    }

    /** Returns the value of a constant, unless an error keeps it from having one. */
    public Optional<Long> value(Symbol constant) {
        return Optional.ofNullable(values.get(constant));
    }

    /** Returns the constants in the brackets of a family's declaration, with their values. */
    Map<String, Long> constantsInBrackets(Symbol family) {
        Map<String, Long> constants = new LinkedHashMap<>();
        int token = family.site().name() + 1;
        for (int depth = 1; depth > 0; depth += source.tokens().kind(token).nesting()) {
            Symbol symbol = uses[++token];
            if (symbol != null && symbol.role() == Role.CONSTANT) {
                constants.put(symbol.name(), values.get(symbol));
            }
        }
        return constants;
    }

    /** Returns the elements that a symbol stands for, unless an error keeps it from having any. */
    public Optional<Members> members(Symbol symbol) {
        return Optional.ofNullable(members.get(symbol));
    }
}
