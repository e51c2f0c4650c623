package net.iic.dsl.internal.semantics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import net.iic.dsl.internal.ast.Expression;
import net.iic.dsl.internal.symbols.Symbol;

/**
 * What the {@link Linker} found out about one declaration that has no error of names or types.
 *
 * @param placeFactors the factors of products that mention places; a product has at most one
 * @param constants the constants that the declaration uses
 */
record Links(Set<Expression> placeFactors, List<Symbol> constants) {
    Links() {
        this(Collections.newSetFromMap(new IdentityHashMap<>(0)), new ArrayList<>());
    }
}
