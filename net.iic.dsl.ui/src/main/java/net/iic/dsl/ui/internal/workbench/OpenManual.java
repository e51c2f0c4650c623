package net.iic.dsl.ui.internal.workbench;

import java.io.File;
import java.io.IOException;
import java.net.URL;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;

import net.iic.dsl.ui.internal.Plugin;

/** Opens the manual in Eclipse Help or, in an Eclipse without the Help viewer, the same pages in a browser. */
public final class OpenManual extends AbstractHandler {
    private static final String FOLDER = "help/";
    private static final String FIRST_PAGE = "index.html";

    /** Unpacks the manual from the bundle, and returns the file of its first page. */
    public static URL firstPage() throws IOException {
        URL folder = FileLocator.toFileURL(Plugin.get().getBundle().getEntry(FOLDER));
        return new File(folder.getPath(), FIRST_PAGE).toURI().toURL();
    }

    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbench workbench = PlatformUI.getWorkbench();
        if (Platform.getBundle("org.eclipse.help.ui") != null) {
            workbench.getHelpSystem().displayHelpResource("/" + Plugin.ID + "/" + FOLDER + FIRST_PAGE);
            return null;
        }
        try {
            workbench.getBrowserSupport().getExternalBrowser().openURL(firstPage());
            return null;
        } catch (IOException | PartInitException failure) {
            throw new ExecutionException("Cannot open the manual", failure);
        }
    }
}
