package net.iic.dsl.ui.internal.wizards;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;

import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Path;

import net.iic.dsl.ui.internal.Plugin;

/** The nets that come with the bundle. Files that a project already has are never replaced. */
final class Templates {
    private static final String STARTER = "starter.pn";
    private static final String EXAMPLES = "/examples/";

    private Templates() {
    }

    static InputStream openStarter() throws IOException {
        return Plugin.get().getBundle().getEntry(STARTER).openStream();
    }

    static void addStarter(IProject project) throws CoreException {
        copy(Plugin.get().getBundle().getEntry(STARTER), project.getFile("model.pn"));
    }

    static void addExamples(IProject project) throws CoreException {
        for (URL example : Collections.list(Plugin.get().getBundle().findEntries(EXAMPLES, "*.pn", true))) {
            copy(example, project.getFile(new Path(example.getPath().substring(EXAMPLES.length()))));
        }
    }

    private static void copy(URL source, IFile target) throws CoreException {
        if (target.exists()) {
            return;
        }
        create(target.getParent());
        try (InputStream contents = source.openStream()) {
            target.create(contents, false, null);
        } catch (IOException failure) {
            throw new CoreException(Plugin.error("Cannot create " + target.getFullPath(), failure));
        }
    }

    private static void create(IContainer container) throws CoreException {
        if (container instanceof IFolder folder && !folder.exists()) {
            create(folder.getParent());
            folder.create(false, true, null);
        }
    }
}
