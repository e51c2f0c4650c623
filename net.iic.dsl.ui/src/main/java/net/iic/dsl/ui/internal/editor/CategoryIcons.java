package net.iic.dsl.ui.internal.editor;

import java.util.Locale;
import net.iic.dsl.internal.editor.Category;
import net.iic.dsl.ui.internal.Icons;
import org.eclipse.swt.graphics.Image;

/** The icons of proposals and of the outline. */
public final class CategoryIcons {
    private CategoryIcons() {
    }

    /** Returns a shared image. For the UI thread. */
    public static Image icon(Category category) {
        return Icons.image(category == Category.VARIABLE ? "constant" : category.name().toLowerCase(Locale.ROOT));
    }
}
