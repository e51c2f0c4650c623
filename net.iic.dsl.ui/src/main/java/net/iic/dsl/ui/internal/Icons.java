package net.iic.dsl.ui.internal;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.swt.graphics.Image;

/** The images in the bundle's {@code icons} folder, by file name without {@code .png}. */
public final class Icons {
    private Icons() {
    }

    /** May be called on any thread. */
    public static ImageDescriptor descriptor(String name) {
        return ImageDescriptor.createFromURL(Plugin.get().getBundle().getEntry("icons/" + name + ".png"));
    }

    /** Returns a shared image, which the caller must not dispose. Call it on the UI thread. */
    public static Image image(String name) {
        ImageRegistry registry = Plugin.get().getImageRegistry();
        if (registry.getDescriptor(name) == null) {
            registry.put(name, descriptor(name));
        }
        return registry.get(name);
    }
}
