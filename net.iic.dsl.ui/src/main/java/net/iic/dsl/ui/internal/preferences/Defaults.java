package net.iic.dsl.ui.internal.preferences;

import org.eclipse.core.runtime.preferences.AbstractPreferenceInitializer;
import org.eclipse.core.runtime.preferences.DefaultScope;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;

import net.iic.dsl.ui.internal.Plugin;

/** What "Restore Defaults" restores. */
public final class Defaults extends AbstractPreferenceInitializer {
    @Override
    public void initializeDefaultPreferences() {
        IEclipsePreferences node = DefaultScope.INSTANCE.getNode(Plugin.ID);
        node.putLong(Settings.TIMEOUT, Settings.DEFAULTS.timeout().toSeconds());
        node.put(Settings.ENGINE, Settings.DEFAULTS.engine().id());
        node.putBoolean(Settings.VERIFY_ON_SAVE, Settings.DEFAULTS.verifyOnSave());
    }
}
