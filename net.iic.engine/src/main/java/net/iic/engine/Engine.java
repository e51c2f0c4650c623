package net.iic.engine;

import java.util.Locale;
import java.util.Optional;

/** The ways to search. */
public enum Engine {
    /** Tuned IC3 and forward searches side by side; the first checked answer wins. */
    AUTO,
    /** Tuned IC3 alone. */
    IC3,
    /** IC3 as published. */
    PAPER,
    /** Classical backward search, the paper's BackwardReach. */
    BACKWARD;

    /** Returns the name that the command line and the preferences use. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Looks up an engine by its {@link #id()}. */
    public static Optional<Engine> withId(String id) {
        for (Engine engine : values()) {
            if (engine.id().equals(id)) {
                return Optional.of(engine);
            }
        }
        return Optional.empty();
    }
}
