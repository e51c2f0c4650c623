package net.iic.dsl.ui.internal.project;

import java.util.Map;
import net.iic.dsl.ui.internal.Plugin;
import net.iic.dsl.ui.internal.verification.SourceFile;
import net.iic.dsl.ui.internal.verification.Verifications;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.ISchedulingRule;

/** Hands new and changed {@code .pn} files to {@link Verifications}. It neither parses nor solves, so never waits. */
public final class PnBuilder extends IncrementalProjectBuilder {
    /** Stored in {@code .project} files. */
    public static final String ID = Plugin.ID + ".builder";

    @Override
    protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor)
            throws CoreException {
        IResourceDelta changes = kind == FULL_BUILD ? null : getDelta(getProject());
        if (changes == null) {
            SourceFile.allIn(getProject()).forEach(Verifications.get()::refresh);
        } else {
            changes.accept(PnBuilder::visit);
        }
        return new IProject[0];
    }

    @Override
    protected void clean(IProgressMonitor monitor) throws CoreException {
        Verifications.get().clean(getProject());
    }

    @Override
    public ISchedulingRule getRule(int kind, Map<String, String> arguments) {
        return null;
    }

    private static boolean visit(IResourceDelta change) {
        if (change.getResource() instanceof IFile file && SourceFile.isPn(file.getName())
                && SourceFile.hasNewText(change) && !file.isDerived(IFile.CHECK_ANCESTORS)) {
            Verifications.get().refresh(new SourceFile.InWorkspace(file));
        }
        return true;
    }
}
