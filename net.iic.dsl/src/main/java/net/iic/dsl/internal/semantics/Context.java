package net.iic.dsl.internal.semantics;

import java.util.IdentityHashMap;
import java.util.Map;
import net.iic.dsl.internal.Cancellation;
import net.iic.dsl.internal.problems.Problems;
import net.iic.dsl.internal.symbols.Members;
import net.iic.dsl.internal.symbols.Scope;
import net.iic.dsl.internal.symbols.Symbol;
import net.iic.dsl.internal.syntax.Tokens;
import net.iic.dsl.internal.syntax.Trees;

/**
 * What the declarations of one text share while it is compiled. A symbol whose declaration has an error has neither
 * a value nor members.
 *
 * @param uses for each token, the symbol that it refers to, or null
 * @param values of the constants, and of the index variables during their loops
 */
record Context(Trees trees, Scope scope, Problems problems, Quota quota, Symbol[] uses, Map<Symbol, Long> values,
        Map<Symbol, Members> members) {
    Context(Tokens tokens, Scope scope, Cancellation cancellation) {
        this(new Trees(tokens), scope, new Problems(), new Quota(cancellation), new Symbol[tokens.size()],
                new IdentityHashMap<>(), new IdentityHashMap<>());
    }
}
