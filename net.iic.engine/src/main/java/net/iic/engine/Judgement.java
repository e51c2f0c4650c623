package net.iic.engine;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import net.iic.engine.evidence.Justification;
import net.iic.engine.model.Claim;

/**
 * The outcome of checking one claim. A {@link Result} is the same for a coverability question.
 *
 * @param claim what was asked
 * @param verdict what became of it
 * @param evidence has passed the checker; {@link Justification#NONE} if the verdict is unknown
 * @param unknown why there is no answer; present exactly if the verdict is unknown
 * @param engine the technique that answered, or the id of the chosen {@link Engine} if none did
 * @param time from the call to the checked answer
 * @param statistics counters of that technique, in an order fit for display; the set of keys may change
 */
public record Judgement(Claim claim, Verdict verdict, Justification evidence, Optional<Unknown> unknown, String engine,
        Duration time, Map<String, Long> statistics) {
    /** Copies the map, and rejects a reason that does not fit the verdict. */
    public Judgement {
        statistics = Collections.unmodifiableMap(new LinkedHashMap<>(statistics));
        if (unknown.isPresent() != (verdict == Verdict.UNKNOWN)) {
            throw new IllegalArgumentException("exactly the unknown verdicts have a reason");
        }
    }

    /** Returns the result of a property as the judgement of {@code claim}, which asks the same. */
    public static Judgement of(Claim claim, Result result) {
        Justification evidence = Justification.NONE;
        Optional<Unknown> unknown = Optional.empty();
        if (result.answer() instanceof Answer.Reachable reachable) {
            evidence = evidence.withTrace(reachable.trace());
        } else if (result.answer() instanceof Answer.Unreachable unreachable) {
            evidence = evidence.withInvariant(unreachable.invariant());
        } else {
            unknown = Optional.of(Unknown.of((Answer.Unknown) result.answer()));
        }
        return new Judgement(claim, result.verdict(), evidence, unknown, result.engine(), result.time(),
                result.statistics());
    }

    /**
     * Why a check ended without an answer.
     *
     * @param reason for programs: the {@linkplain Answer.Reason#id() id} of a reason, or {@link #NO_METHOD}
     * @param explanation for people
     */
    public record Unknown(String reason, String explanation) {
        /** The reason if no technique applies to this claim on this class of net, or all that do have given up. */
        public static final String NO_METHOD = "no-method";

        /** Returns the same reason and explanation. */
        public static Unknown of(Answer.Unknown answer) {
            return new Unknown(answer.reason().id(), answer.explanation());
        }
    }
}
