package net.iic.dsl.internal.semantics;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

import net.iic.dsl.internal.ast.Constant;
import net.iic.dsl.internal.problems.Code;
import net.iic.dsl.internal.problems.Mistake;
import net.iic.dsl.internal.problems.Problem;
import net.iic.dsl.internal.symbols.Symbol;
import net.iic.dsl.internal.syntax.Names;

/** Evaluates constants after those that they use. The search keeps its own stack, so a chain may have any length. */
final class ConstantTable {
    private final Context context;
    private final Map<String, Long> overrides;
    private final Map<Symbol, Definition> definitions = new LinkedHashMap<>();
    private final Set<Symbol> seen = new HashSet<>();
    private final Set<Symbol> open = new HashSet<>();
    private final List<Visit> path = new ArrayList<>();

    ConstantTable(Context context, Map<String, Long> overrides) {
        this.context = context;
        this.overrides = overrides;
    }

    void add(Symbol symbol, Constant constant) {
        definitions.put(symbol, new Definition(constant, Linker.link(constant, context)));
    }

    /** Puts the value of each constant that has one into the context. */
    void evaluate() {
        for (Symbol root : definitions.keySet()) {
            enter(root);
            while (!path.isEmpty() && !context.problems().isFull()) {
                Visit visit = path.get(path.size() - 1);
                if (visit.needed().hasNext()) {
                    enter(visit.needed().next());
                } else {
                    path.remove(path.size() - 1);
                    open.remove(visit.symbol());
                    define(visit.symbol());
                }
            }
        }
    }

    private void enter(Symbol symbol) {
        if (open.remove(symbol)) {
            reportCycle(symbol);
        } else if (definitions.containsKey(symbol) && seen.add(symbol)) {
            open.add(symbol);
            path.add(new Visit(symbol, definitions.get(symbol).links().constants().iterator()));
        }
    }

    private void define(Symbol symbol) {
        Definition definition = definitions.get(symbol);
        try {
            Long override = overrides.get(symbol.name());
            context.values().put(symbol, override != null ? override
                    : new Evaluator(context, definition.links()).number(definition.constant().getValue()));
        } catch (Mistake mistake) {
            context.problems().add(mistake);
        }
    }

    private void reportCycle(Symbol symbol) {
        List<String> cycle = new ArrayList<>(path.stream().map(Visit::symbol).dropWhile(other -> other != symbol)
                .map(Symbol::name).toList());
        cycle.add(symbol.name());
        context.problems().add(new Problem(Code.CYCLIC_CONSTANT, context.trees().tokens().range(symbol.site().name()),
                "cyclic constant: " + Names.cite(symbol.name()) + " depends on itself: "
                        + Names.cite(String.join(" -> ", cycle))));
    }

    private record Definition(Constant constant, Links links) {
    }

    private record Visit(Symbol symbol, Iterator<Symbol> needed) {
    }
}
