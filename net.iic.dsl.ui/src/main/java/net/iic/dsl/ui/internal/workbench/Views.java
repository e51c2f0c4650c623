package net.iic.dsl.ui.internal.workbench;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;

import net.iic.dsl.ui.internal.Plugin;
import net.iic.dsl.ui.internal.editor.Draft;
import net.iic.dsl.ui.internal.editor.Editors;
import net.iic.dsl.ui.internal.verification.NetFile;

/** The way from an editor to the views. */
public final class Views {
    private Views() {
    }

    /** Opens the Verification view on a property of the net in a viewer. */
    public static void showProperty(ITextViewer viewer, String property) {
        Editors.containing(viewer).ifPresent(editor -> Draft.of(viewer.getDocument()).flatMap(Draft::file)
                .ifPresent(file -> showProperty(editor.getSite().getPage(), file, property)));
    }

    /** Opens the Verification view on a property of a file. */
    public static void showProperty(IWorkbenchPage page, NetFile file, String property) {
        try {
            Editors.open(page, file, false);
            page.showView(Plugin.ID + ".verification");
        } catch (PartInitException failure) {
            Plugin.log("Cannot show " + property, failure);
        }
    }
}
