package net.iic.dsl.ui.internal.workbench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import net.iic.dsl.ui.internal.Plugin;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.program.Program;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens the manual in Eclipse Help, or without that in a browser, or without a browser as plain text. */
public final class OpenManual extends AbstractHandler {
    private static final String FOLDER = "help/";
    private static final String FIRST_PAGE = "index.html";

    /** Unpacks the manual from the bundle, and returns its folder. */
    public static Path folder() throws IOException {
        return new File(FileLocator.toFileURL(Plugin.get().getBundle().getEntry(FOLDER)).getPath()).toPath();
    }

    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbench workbench = PlatformUI.getWorkbench();
        Program browser = Program.findProgram("html");
        try {
            if (Platform.getBundle("org.eclipse.help.ui") != null
                    && (browser != null || workbench.getBrowserSupport().isInternalWebBrowserAvailable())) {
                workbench.getHelpSystem().displayHelpResource("/" + Plugin.ID + "/" + FOLDER + FIRST_PAGE);
            } else if (browser == null || !browser.execute(folder().resolve(FIRST_PAGE).toString())) {
                // The workbench's own way to open a browser would not tell of its failure.
                new ManualWindow(HandlerUtil.getActiveShell(event), folder()).open();
            }
            return null;
        } catch (IOException failure) {
            throw new ExecutionException("Cannot open the manual", failure);
        }
    }
}
