package net.iic.cli.internal.bench;

import java.util.Arrays;
import java.util.Optional;

import net.iic.engine.Verdict;
import net.iic.engine.evidence.Limit;

/**
 * What a tool says of an instance, or what the table expects.
 *
 * @param verdict unknown if there is none
 * @param bound the limit, where a sum is bounded
 */
record Reply(Verdict verdict, Optional<Limit> bound) {
    static final Reply NONE = of(Verdict.UNKNOWN);

    static Reply of(Verdict verdict) {
        return new Reply(verdict, Optional.empty());
    }

    /** Reads a verdict, or a number for the least bound. */
    static Optional<Reply> parse(String text) {
        if (text.matches("\\d{1,18}")) {
            return Optional.of(new Reply(Verdict.HOLDS, Optional.of(new Limit(Long.parseLong(text), true))));
        }
        return Arrays.stream(Verdict.values()).filter(each -> each.id().equals(text)).findFirst().map(Reply::of);
    }

    boolean isExact() {
        return bound.filter(Limit::isExact).isPresent();
    }

    /** Tells whether this answer must be wrong if the other is right. */
    boolean contradicts(Reply right) {
        if (right.verdict != Verdict.UNKNOWN && right.verdict != verdict) {
            return true;
        }
        if (bound.isEmpty() || !right.isExact()) {
            return false;
        }
        long least = right.bound.orElseThrow().most();
        return isExact() ? bound.get().most() != least : bound.get().most() < least;
    }

    String text() {
        return bound.map(limit -> (limit.isExact() ? "" : "at most ") + limit.most()).orElse(verdict.id());
    }
}
