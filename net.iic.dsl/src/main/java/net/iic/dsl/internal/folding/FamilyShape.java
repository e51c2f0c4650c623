package net.iic.dsl.internal.folding;

import java.util.List;
import net.iic.dsl.internal.symbols.Members;
import net.iic.dsl.internal.symbols.Symbol;

/**
 * A family of places, transitions, channels or messages.
 *
 * @param axes one for each index; a {@code where} in the declaration leaves gaps between their ends
 */
record FamilyShape(Symbol symbol, Members members, List<Axis> axes) {
    /** Two families are the same only if they are one object, which spares comparing their axes. */
    @Override
    public boolean equals(Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return symbol.hashCode();
    }
}
