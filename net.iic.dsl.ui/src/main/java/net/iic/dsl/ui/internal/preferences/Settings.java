package net.iic.dsl.ui.internal.preferences;

import java.time.Duration;

import org.eclipse.core.runtime.Platform;

import net.iic.dsl.ui.internal.Plugin;
import net.iic.engine.Engine;

/**
 * The user's preferences at one moment.
 *
 * @param timeout for each property
 * @param engine the search to use
 * @param verifyOnSave whether saving and building solve the properties, or only look for errors
 */
public record Settings(Duration timeout, Engine engine, boolean verifyOnSave) {
    /** The key of the time-out, in seconds. */
    public static final String TIMEOUT = "timeoutSeconds";
    /** The key of the engine's id. */
    public static final String ENGINE = "engine";
    /** The key of the switch for verifying on save. */
    public static final String VERIFY_ON_SAVE = "verifyOnSave";

    static final Settings DEFAULTS = new Settings(Duration.ofSeconds(10), Engine.AUTO, true);

    /** Reads the preferences; a value that makes no sense counts as the default. */
    public static Settings current() {
        var store = Platform.getPreferencesService();
        long seconds = store.getLong(Plugin.ID, TIMEOUT, 0, null);
        return new Settings(
                seconds > 0 ? Duration.ofSeconds(seconds) : DEFAULTS.timeout,
                Engine.withId(store.getString(Plugin.ID, ENGINE, "", null)).orElse(DEFAULTS.engine),
                store.getBoolean(Plugin.ID, VERIFY_ON_SAVE, DEFAULTS.verifyOnSave, null));
    }
}
