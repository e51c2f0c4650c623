package net.iic.engine.internal.logic;

import static net.iic.engine.internal.logic.Literals.FALSE;
import static net.iic.engine.internal.logic.Literals.TRUE;
import static net.iic.engine.internal.logic.Literals.not;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.iic.engine.internal.util.IntList;
import net.iic.engine.model.Formula;

/**
 * Formulas as a graph of conjunctions over {@linkplain Literals literals}, in which equal parts are one variable. Each
 * comparison is {@code form >= threshold}, where the form's weights have no common divisor and the first is positive.
 * The first forms are the places themselves. A circuit only grows, and a gate comes after its inputs.
 */
public final class Circuit {
    private static final int[] NONE = new int[0];

    private final int places;
    private final List<Node> nodes = new ArrayList<>();
    private final List<LinearForm> sums = new ArrayList<>();
    private final Map<LinearForm, Integer> formOfSum = new HashMap<>();
    private final Map<Inputs, Integer> gates = new HashMap<>();
    private final Map<Formula, Integer> opaque = new HashMap<>();
    private int[][] comparisons;

    /** Starts with only the constant. */
    public Circuit(int places) {
        this.places = places;
        comparisons = new int[places + 1][];
        Arrays.fill(comparisons, NONE);
        nodes.add(new Node(-1, 0, NONE, null));
    }

    /** Returns the number of places. */
    public int places() {
        return places;
    }

    /** Returns the number of variables. */
    public int size() {
        return nodes.size();
    }

    /** Returns what a variable stands for. */
    public Node node(int variable) {
        return nodes.get(variable);
    }

    /** Returns the number of forms. */
    public int forms() {
        return places + sums.size();
    }

    /** Returns the weights of a form. */
    public LinearForm form(int form) {
        return form < places ? LinearForm.of(form, 1) : sums.get(form - places);
    }

    /** Returns the variables that compare a form, by rising threshold; the array is not to be changed. */
    public int[] comparisons(int form) {
        return comparisons[form];
    }

    /** Returns the literal for {@code sum >= least}. */
    public int atLeast(LinearForm sum, long least) {
        if (sum.size() == 0) {
            return least <= 0 ? TRUE : FALSE;
        }
        if (sum.weight(0) < 0) {
            return not(atLeast(sum.dividedBy(-1), Math.subtractExact(1, least)));
        }
        long divisor = sum.divisor();
        long threshold = Math.floorDiv(least, divisor) + (least % divisor == 0 ? 0 : 1);
        if (sum.size() == 1) {
            return atLeast(sum.place(0), threshold);
        }
        return threshold <= 0 && sum.isPositive() ? TRUE : atLeast(formOf(sum.dividedBy(divisor)), threshold);
    }

    /** Returns the literal for {@code form >= least}. */
    public int atLeast(int form, long least) {
        if (form < places && least <= 0) {
            return TRUE;
        }
        int[] known = comparisons[form];
        int position = rank(form, least);
        if (position == known.length || node(known[position]).threshold != least) {
            int[] longer = Arrays.copyOf(known, known.length + 1);
            System.arraycopy(known, position, longer, position + 1, known.length - position);
            longer[position] = add(new Node(form, least, null, null));
            comparisons[form] = longer;
        }
        return Literals.of(comparisons[form][position], true);
    }

    /** Returns how many of a form's comparisons have a threshold below {@code value}. */
    public int rank(int form, long value) {
        int[] known = comparisons[form];
        int low = 0;
        for (int high = known.length; low < high;) {
            int middle = low + high >>> 1;
            if (node(known[middle]).threshold < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private int formOf(LinearForm sum) {
        Integer known = formOfSum.putIfAbsent(sum, forms());
        if (known != null) {
            return known;
        }
        if (forms() == comparisons.length) {
            comparisons = Arrays.copyOf(comparisons, 2 * forms());
        }
        comparisons[forms()] = NONE;
        sums.add(sum);
        return forms() - 1;
    }

    /** Returns the literal for a conjunction. */
    public int all(IntList literals) {
        int[] inputs = literals.toArray();
        Arrays.sort(inputs);
        int size = 0;
        for (int literal : inputs) {
            if (literal == FALSE) {
                return FALSE;
            }
            if (literal != TRUE && (size == 0 || inputs[size - 1] != literal)) {
                inputs[size++] = literal;
            }
        }
        if (size <= 1) {
            return size == 0 ? TRUE : inputs[0];
        }
        Inputs key = new Inputs(Arrays.copyOf(inputs, size));
        Integer known = gates.putIfAbsent(key, size());
        return Literals.of(known != null ? known : add(new Node(-1, 0, key.literals, null)), true);
    }

    /** Returns the literal for an atom of which the circuit knows nothing more. */
    public int opaque(Formula atom) {
        Integer known = opaque.putIfAbsent(atom, size());
        return Literals.of(known != null ? known : add(new Node(-1, 0, null, atom)), true);
    }

    private int add(Node node) {
        nodes.add(node);
        return nodes.size() - 1;
    }

    /**
     * A comparison, a gate or an opaque atom.
     *
     * @param form of a comparison; otherwise -1
     * @param threshold of a comparison
     * @param inputs of a gate; otherwise null
     * @param atom if it is opaque; otherwise null
     */
    public record Node(int form, long threshold, int[] inputs, Formula atom) {
    }

    /** The inputs of a gate, compared by value. */
    private record Inputs(int[] literals) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Inputs that && Arrays.equals(literals, that.literals);
        }

        @Override
        public int hashCode() {
            int hash = 0;
            for (int literal : literals) {
                hash = (hash + literal) * 0x9E3779B9;
            }
            return hash;
        }
    }
}
