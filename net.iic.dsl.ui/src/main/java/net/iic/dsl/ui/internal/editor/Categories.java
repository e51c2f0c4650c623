package net.iic.dsl.ui.internal.editor;

import java.util.Locale;

import org.eclipse.swt.graphics.Image;

import net.iic.dsl.internal.editor.Category;
import net.iic.dsl.ui.internal.Icons;

/** The icons of proposals and of the outline. */
public final class Categories {
    private Categories() {
    }

    /** Returns a shared image. For the UI thread. */
    public static Image icon(Category category) {
        return Icons.image(category == Category.VARIABLE ? "constant" : category.name().toLowerCase(Locale.ROOT));
    }
}
