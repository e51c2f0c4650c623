package net.iic.dsl.internal.session;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Predicate;

import net.iic.engine.Options;
import net.iic.engine.model.Claim;

/**
 * What to do with a file once it is read.
 *
 * @param isExplicit whether the user has asked for it, rather than saved or opened the file
 * @param solves whether to run the engine at all
 * @param redo the claims to judge even if their verdict is known
 * @param options the engine, and the time for each property
 * @param inference the time for each claim of the overview; empty if none is wanted
 */
public record Request(boolean isExplicit, boolean solves, Predicate<Claim> redo, Options options,
        Optional<Duration> inference) {
    /** A limit for inferring facts that nobody has asked for: a hard net costs some seconds, and not minutes. */
    public static final Duration SHORT_INFERENCE = Duration.ofSeconds(1);

    /** Judges what has changed. */
    public static Request onSave(Options options) {
        return new Request(false, true, claim -> false, options, Optional.empty());
    }

    /** Judges everything afresh. */
    public static Request everything(Options options) {
        return new Request(true, true, claim -> true, options, Optional.empty());
    }

    /** Judges what has changed, and the property or claim of the overview that has this name. */
    public static Request again(String name, Options options) {
        return new Request(true, true, claim -> claim.name().equals(name), options, Optional.empty());
    }

    /** Only reads the file, and keeps the verdicts that still apply. */
    public Request withoutSolving() {
        return new Request(isExplicit, false, redo, options, inference);
    }

    /** Infers the overview, the bounds and the dead transitions too, after the file's own properties. */
    public Request withInference(Duration limit) {
        return new Request(isExplicit, solves, redo, options, Optional.of(limit));
    }
}
