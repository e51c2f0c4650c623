package net.iic.engine;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

import net.iic.engine.model.Property;

/**
 * The outcome of checking one property.
 *
 * @param property what was asked
 * @param answer the evidence, or the reason that there is none
 * @param engine the search that answered ({@code ic3}, {@code forward}, {@code paper} or {@code backward}), or the
 *     id of the chosen {@link Engine} if none did
 * @param time from the call to the checked answer
 * @param statistics counters of that search, such as {@code frames} and {@code lemmas}, in an order fit for display;
 *     they are for people, and the set of keys may change
 */
public record Result(Property property, Answer answer, String engine, Duration time, Map<String, Long> statistics) {
    /** Copies the map. */
    public Result {
        statistics = Collections.unmodifiableMap(new LinkedHashMap<>(statistics));
    }

    /** Reads the answer in the light of the property's kind. */
    public Verdict verdict() {
        if (answer instanceof Answer.Unknown) {
            return Verdict.UNKNOWN;
        }
        boolean wanted = property.kind() == Property.Kind.POSSIBLE;
        return answer instanceof Answer.Reachable == wanted ? Verdict.HOLDS : Verdict.VIOLATED;
    }
}
