package net.iic.dsl.ui.internal.preferences;

import java.time.Duration;
import net.iic.dsl.ui.internal.Plugin;
import net.iic.engine.Engine;
import net.iic.engine.Options;
import org.eclipse.core.runtime.Platform;

/**
 * The user's preferences at one moment.
 *
 * @param timeout for each property
 * @param engine the search to use
 * @param verifyOnSave whether saving and building solve the properties, or only look for errors
 * @param inferFacts whether an open {@code .pn} file gets the overview, its bounds and its dead transitions
 */
public record Settings(Duration timeout, Engine engine, boolean verifyOnSave, boolean inferFacts) {
    /** The key of the time-out, in seconds. */
    public static final String TIMEOUT = "timeoutSeconds";
    /** The key of the engine's id. */
    public static final String ENGINE = "engine";
    /** The key of the switch for verifying on save. */
    public static final String VERIFY_ON_SAVE = "verifyOnSave";
    /** The key of the switch for inferred facts. */
    public static final String INFER_FACTS = "inferFacts";

    static final Settings DEFAULTS = new Settings(Duration.ofSeconds(10), Engine.AUTO, true, true);

    private static final int LONGER = 6;

    /** Reads the preferences; a value that makes no sense counts as the default. */
    public static Settings current() {
        var store = Platform.getPreferencesService();
        long seconds = store.getLong(Plugin.ID, TIMEOUT, 0, null);
        return new Settings(
                seconds > 0 ? Duration.ofSeconds(seconds) : DEFAULTS.timeout,
                Engine.withId(store.getString(Plugin.ID, ENGINE, "", null)).orElse(DEFAULTS.engine),
                store.getBoolean(Plugin.ID, VERIFY_ON_SAVE, DEFAULTS.verifyOnSave, null),
                store.getBoolean(Plugin.ID, INFER_FACTS, DEFAULTS.inferFacts, null));
    }

    /** Returns the engine's options for one property. */
    public Options options() {
        return Options.defaults().withEngine(engine).withTimeout(timeout);
    }

    /** Returns the time-out to offer after a check has run out of {@code used}. */
    public Duration longerThan(Duration used) {
        return Duration.ofSeconds(LONGER * Math.max(timeout.toSeconds(), used.toSeconds()));
    }
}
