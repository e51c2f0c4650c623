package net.iic.dsl.ui.internal.verification;

import java.time.Duration;
import java.util.function.Predicate;

import net.iic.dsl.ui.internal.preferences.Settings;
import net.iic.engine.Engine;
import net.iic.engine.model.Property;

/**
 * What to do with a file once its saved text is read.
 *
 * @param explicit whether the user has asked for it, rather than saved or opened the file
 * @param solve whether to run the engine at all
 * @param redo the properties to solve even if their result is known
 * @param engine the search
 * @param timeout for each property
 */
record Request(boolean explicit, boolean solve, Predicate<Property> redo, Engine engine, Duration timeout) {
    static Request whatChanged() {
        Settings settings = Settings.current();
        return new Request(false, settings.verifyOnSave(), property -> false, settings.engine(), settings.timeout());
    }

    static Request everything() {
        Settings settings = Settings.current();
        return new Request(true, true, property -> true, settings.engine(), settings.timeout());
    }

    static Request again(String name, Duration timeout) {
        return new Request(true, true, property -> property.name().equals(name), Settings.current().engine(), timeout);
    }
}
