package net.iic.dsl.ui.internal.editor.presentation;

import org.eclipse.swt.graphics.Color;
import org.eclipse.ui.PlatformUI;

import net.iic.dsl.ui.internal.Plugin;

/** The colours that plugin.xml defines, as the theme and the user have set them. */
final class Colours {
    static final String PREFIX = Plugin.ID + ".colour.";

    private Colours() {
    }

    static Color get(String name) {
        return PlatformUI.getWorkbench().getThemeManager().getCurrentTheme().getColorRegistry().get(PREFIX + name);
    }
}
