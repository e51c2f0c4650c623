package net.iic.dsl.ui.internal.preferences;

import net.iic.dsl.ui.internal.Plugin;
import org.eclipse.core.runtime.preferences.AbstractPreferenceInitializer;
import org.eclipse.core.runtime.preferences.DefaultScope;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;

/** What "Restore Defaults" restores. */
public final class Defaults extends AbstractPreferenceInitializer {
    @Override
    public void initializeDefaultPreferences() {
        IEclipsePreferences node = DefaultScope.INSTANCE.getNode(Plugin.ID);
        node.putLong(Settings.TIMEOUT, Settings.DEFAULTS.timeout().toSeconds());
        node.put(Settings.ENGINE, Settings.DEFAULTS.engine().id());
        node.putBoolean(Settings.VERIFY_ON_SAVE, Settings.DEFAULTS.verifyOnSave());
        node.putBoolean(Settings.INFER_FACTS, Settings.DEFAULTS.inferFacts());
    }
}
