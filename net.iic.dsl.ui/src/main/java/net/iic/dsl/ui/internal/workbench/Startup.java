package net.iic.dsl.ui.internal.workbench;

import java.nio.file.Path;
import net.iic.dsl.ui.internal.project.ProjectScan;
import org.eclipse.ui.IStartup;

/** Finishes the verification that the last exit cut short, and opens the folder that {@code iic ide} names. */
public final class Startup implements IStartup {
    private static final String FOLDER_PROPERTY = "net.iic.open";

    @Override
    public void earlyStartup() {
        String folder = System.getProperty(FOLDER_PROPERTY);
        if (folder != null) {
            new OpenFolder(Path.of(folder).toAbsolutePath().normalize()).schedule();
        }
        ProjectScan.start();
    }
}
