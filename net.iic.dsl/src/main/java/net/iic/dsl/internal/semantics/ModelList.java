package net.iic.dsl.internal.semantics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import net.iic.dsl.internal.ast.Family;
import net.iic.dsl.internal.ast.Node;
import net.iic.dsl.internal.problems.Code;
import net.iic.dsl.internal.problems.Mistake;
import net.iic.dsl.internal.symbols.MemberName;
import net.iic.dsl.internal.symbols.Members;
import net.iic.dsl.internal.symbols.Symbol;
import net.iic.dsl.internal.syntax.Names;

/** One list of the model in the making, with the symbol that each entry comes from. */
final class ModelList<T> {
    private final List<T> values = new ArrayList<>();
    private final List<Symbol> origins = new ArrayList<>();
    /** The quoted names that are spelt like members of a family, each with the first symbol to have made it. */
    private final Map<String, Symbol> lookalikes = new HashMap<>();

    /** Starts empty, for the elements of some symbols. */
    ModelList(Map<String, Symbol> space) {
        for (Symbol symbol : space.values()) {
            if (symbol.arity() == 0 && symbol.name().endsWith("]")) {
                lookalikes.put(symbol.name(), null);
            }
        }
    }

    List<T> values() {
        return values;
    }

    List<Symbol> origins() {
        return origins;
    }

    /**
     * Adds the members of a symbol.
     *
     * @param family null if the symbol is no family
     * @param maker turns the name of a member into the member, while its indices have their values
     */
    void expand(Symbol symbol, Node declaration, Family family, Evaluator evaluator, Function<String, T> maker) {
        Context context = evaluator.context();
        Members members = new Members(symbol.arity());
        IndexLoop loop = new IndexLoop(evaluator, family, true);
        loop.run(() -> {
            context.quota().addElement(family == null ? declaration : family);
            String name = MemberName.of(symbol.name(), loop.indices());
            Symbol other = !lookalikes.isEmpty() && lookalikes.containsKey(name)
                    ? lookalikes.putIfAbsent(name, symbol) : null;
            if (other != null && !other.name().equals(symbol.name())) {
                throw new Mistake(Code.DUPLICATE_NAME, context.trees().tokens().range(symbol.site().name()),
                        "there is already a " + symbol.role().noun() + " named " + Names.cite(name)
                                + "; a quoted name and a member of a family cannot be spelt alike");
            }
            T value = maker.apply(name);
            members.add(loop.indices(), values.size());
            values.add(value);
            origins.add(symbol);
            return true;
        });
        context.members().put(symbol, members);
    }
}
