package net.iic.dsl.ui.internal.workbench;

import java.nio.file.Path;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.ui.IStartup;

import net.iic.dsl.ui.internal.verification.Verifications;

/** Finishes the verification that the last exit cut short, and opens the folder that {@code iic ide} names. */
public final class Startup implements IStartup {
    private static final String FOLDER_PROPERTY = "net.iic.open";

    @Override
    public void earlyStartup() {
        Verifications verifications = Verifications.get();
        String folder = System.getProperty(FOLDER_PROPERTY);
        if (folder != null) {
            new OpenFolder(Path.of(folder).toAbsolutePath().normalize()).schedule();
        }
        for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
            verifications.resume(project);
        }
    }
}
