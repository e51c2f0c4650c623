package net.iic.engine.internal.proof;

import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import net.iic.engine.evidence.Proof;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Tokens;

/**
 * A trace is the first of a family of runs that end with ever more tokens: each next one starts with more tokens on
 * open places, and takes some loops of the trace more often.
 *
 * @param initial the tokens that each next run has more at its start
 * @param rounds for positions of loops among the steps of the trace, the rounds that each next run takes more
 */
public record Growth(Tokens initial, SortedMap<Integer, Long> rounds) implements Proof {
    /** Copies the map. */
    public Growth {
        rounds = Collections.unmodifiableSortedMap(new TreeMap<>(rounds));
    }

    @Override
    public String summary() {
        if (rounds.isEmpty()) {
            return "The run can start with any number of tokens on its open places, and ends with more each time.";
        }
        return "The run can take its earlier loops any number of times"
                + (initial.isEmpty() ? "" : ", starting with more tokens on its open places")
                + ", and ends with more tokens each time.";
    }

    @Override
    public List<Formula> facts() {
        return List.of();
    }
}
