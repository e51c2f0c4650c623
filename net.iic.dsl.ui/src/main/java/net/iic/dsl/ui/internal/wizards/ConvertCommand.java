package net.iic.dsl.ui.internal.wizards;

import java.util.List;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.Path;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

import net.iic.dsl.ui.internal.workbench.OpenFolder;

/** "Convert to .pn": writes a {@code .pn} file beside each selected file, and opens the last. */
public final class ConvertCommand extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindow(event);
        IFile last = null;
        for (Object selected : HandlerUtil.getCurrentStructuredSelection(event)) {
            IFile source = Adapters.adapt(selected, IFile.class);
            if (source != null && source.getLocation() != null && Import.canRead(source.getName())) {
                IFile target = source.getParent().getFile(new Path(null, Import.targetName(source.getName())));
                last = convert(window, source, target) ? target : last;
            }
        }
        if (last != null) {
            OpenFolder.show(window.getActivePage(), last);
        }
        return null;
    }

    private static boolean convert(IWorkbenchWindow window, IFile source, IFile target) {
        Shell shell = window.getShell();
        if (target.exists() && !MessageDialog.openQuestion(shell, "Convert to .pn",
                Dialogs.message(List.of(target.getName() + " exists. Replace it?")))) {
            return false;
        }
        try {
            return new Import(shell, window).run(source.getLocation().toFile().toPath(), target);
        } catch (Refusal refusal) {
            MessageDialog.openError(shell, "Cannot Convert", Dialogs.message(List.of(refusal.getMessage())));
            return false;
        }
    }
}
