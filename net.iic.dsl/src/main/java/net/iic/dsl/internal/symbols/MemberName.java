package net.iic.dsl.internal.symbols;

import java.util.Optional;
import net.iic.dsl.internal.syntax.Names;

/** The name of one member of a family, taken apart. The engine has it in one piece, such as {@code pass[0, 1]}. */
public final class MemberName {
    private final String family;
    private final long[] indices;

    private MemberName(String family, long[] indices) {
        this.family = family;
        this.indices = indices;
    }

    /** Puts a name together. Without indices that is the family's own name. */
    public static String of(String family, long[] indices) {
        if (indices.length == 0) {
            return family;
        }
        StringBuilder name = new StringBuilder(family).append('[').append(indices[0]);
        for (int dimension = 1; dimension < indices.length; dimension++) {
            name.append(", ").append(indices[dimension]);
        }
        return name.append(']').toString();
    }

    /** Takes a name apart, if {@link #of} could have made it from at least one index. */
    public static Optional<MemberName> parse(String name) {
        int open = name.endsWith("]") ? name.lastIndexOf('[') : -1;
        if (open < 0) {
            return Optional.empty();
        }
        try {
            String[] numbers = name.substring(open + 1, name.length() - 1).split(",", -1);
            long[] indices = new long[numbers.length];
            for (int dimension = 0; dimension < indices.length; dimension++) {
                indices[dimension] = Long.parseLong(numbers[dimension].strip());
            }
            String family = name.substring(0, open);
            return of(family, indices).equals(name) ? Optional.of(new MemberName(family, indices)) : Optional.empty();
        } catch (NumberFormatException e) {
            return Optional.empty();
        }
    }

    /** Returns the part before the brackets. */
    public String family() {
        return family;
    }

    /** Returns a copy of the numbers in the brackets. */
    public long[] indices() {
        return indices.clone();
    }

    /** Writes the name as a reference to the member. */
    public String spell() {
        return of(Names.spell(family), indices);
    }
}
