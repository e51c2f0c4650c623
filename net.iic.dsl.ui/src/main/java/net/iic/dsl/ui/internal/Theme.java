package net.iic.dsl.ui.internal;

import java.util.List;
import net.iic.diagram.Palette;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.PlatformUI;
import org.osgi.service.event.EventHandler;

/** The colours of our controls under the workbench's theme, which can change at any time. For the UI thread. */
public final class Theme {
    /** The topic of {@code IThemeEngine.Events}, whose package is not exported to all. */
    private static final String CHANGED = "org/eclipse/e4/ui/css/swt/theme/ThemeManager/themeChanged";

    private static boolean hasChanged;

    private Theme() {
    }

    /** Returns the colours that suit the background that the theme gave a control's window. */
    public static Palette palette(Control control) {
        return control.getShell().getBackground().getRGB().getHSB()[2] < 0.5 ? Palette.DARK : Palette.LIGHT;
    }

    /** Converts {@code 0xRRGGBB}. The result need not be disposed. */
    public static Color colour(int rgb) {
        return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
    }

    /** Runs a listener after each change of theme, once the new colours are set, for as long as a control lives. */
    public static void onChange(Control control, Runnable listener) {
        IEventBroker events = PlatformUI.getWorkbench().getService(IEventBroker.class);
        UiUpdate later = new UiUpdate(control.getDisplay(), listener);
        EventHandler handler = event -> {
            hasChanged = true;
            later.request();
        };
        events.subscribe(CHANGED, handler);
        control.addDisposeListener(event -> {
            events.unsubscribe(handler);
            later.dispose();
        });
    }

    /**
     * Keeps a control and those in it readable. Until Eclipse restarts, SWT's default colours stay those of the earlier
     * theme, so after a change of theme they are replaced by the palette's.
     */
    public static void keepReadable(Control control) {
        onChange(control, () -> recolour(control, palette(control)));
        if (hasChanged) {
            recolour(control, palette(control));
        }
    }

    private static void recolour(Control control, Palette palette) {
        control.setForeground(colour(palette.ink()));
        if (control instanceof Table || control instanceof Tree || control instanceof StyledText
                || control instanceof Text) {
            control.setBackground(colour(palette.paper()));
        }
        if (control instanceof Table table) {
            table.setHeaderForeground(colour(palette.faint()));
        }
        if (control instanceof Link link) {
            link.setLinkForeground(colour(palette.read()));
        }
        if (control instanceof Composite parent) {
            List.of(parent.getChildren()).forEach(child -> recolour(child, palette));
        }
        control.redraw();
    }
}
