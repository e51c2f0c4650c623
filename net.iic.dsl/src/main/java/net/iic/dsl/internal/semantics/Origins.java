package net.iic.dsl.internal.semantics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import net.iic.dsl.Element;
import net.iic.dsl.SourceMap;
import net.iic.dsl.TextRange;
import net.iic.dsl.internal.symbols.Members;
import net.iic.dsl.internal.symbols.Role;
import net.iic.dsl.internal.symbols.Source;
import net.iic.dsl.internal.symbols.Symbol;
import net.iic.dsl.internal.syntax.Lines;
import net.iic.dsl.internal.syntax.Tokens;

/** The source map of a compilation: it knows the symbol that each element comes from. */
final class Origins implements SourceMap {
    private static final Map<Role, Element.Kind> KINDS = Map.of(Role.PLACE, Element.Kind.PLACE,
            Role.CHANNEL, Element.Kind.CHANNEL, Role.TRANSITION, Element.Kind.TRANSITION,
            Role.PROPERTY, Element.Kind.PROPERTY);

    private final Bindings bindings;
    private final Source source;
    private final Map<Element.Kind, List<Symbol>> symbols;
    private Lines lines;

    Origins(Bindings bindings, Map<Element.Kind, List<Symbol>> symbols) {
        this.bindings = bindings;
        this.symbols = symbols;
        source = bindings.source();
    }

    @Override
    public TextRange declaration(Element element) {
        return source.declarationRange(symbol(element));
    }

    @Override
    public TextRange name(Element element) {
        return source.nameRange(symbol(element));
    }

    @Override
    public synchronized int line(Element element) {
        if (lines == null) {
            lines = new Lines(source.tokens().text());
        }
        return lines.line(name(element).offset());
    }

    @Override
    public String claim(int property) {
        Symbol.Site site = symbol(new Element(Element.Kind.PROPERTY, property)).site();
        Tokens tokens = source.tokens();
        int first = site.name();
        while (!tokens.kind(first).startsClaim()) {
            first++;
        }
        return tokens.excerpt(tokens.range(first, site.last()));
    }

    @Override
    public List<Element> elementsAt(int offset) {
        if (symbols.isEmpty()) {
            return List.of();
        }
        return bindings.tokenAt(offset).flatMap(bindings::symbol).filter(symbol -> KINDS.containsKey(symbol.role()))
                .or(() -> declaredAround(offset)).map(this::elements).orElse(List.of());
    }

    private Optional<Symbol> declaredAround(int offset) {
        Tokens tokens = source.tokens();
        int token = tokens.at(offset);
        return source.symbolBefore(tokens.kind(token).startsDeclaration() ? token + 1 : token)
                .filter(symbol -> offset <= tokens.end(symbol.site().section().last()))
                .flatMap(symbol -> symbol.role() == Role.MESSAGE
                        ? source.symbolBefore(symbol.site().section().first() + 1) : Optional.of(symbol))
                .filter(symbol -> KINDS.containsKey(symbol.role()));
    }

    private List<Element> elements(Symbol symbol) {
        Members members = bindings.members(symbol).orElseThrow();
        List<Element> elements = new ArrayList<>();
        for (int member = 0; member < members.size(); member++) {
            elements.add(new Element(KINDS.get(symbol.role()), members.position(member)));
        }
        return elements;
    }

    private Symbol symbol(Element element) {
        return symbols.getOrDefault(element.kind(), List.of()).get(element.index());
    }
}
