package net.iic.dsl.ui.internal.wizards;

import java.util.Optional;
import net.iic.dsl.ui.internal.verification.SourceFile;
import net.iic.dsl.ui.internal.workbench.OpenFolder;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** "Convert to .pn": writes a {@code .pn} file beside each selected file, and opens the last. */
public final class ConvertCommand extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindow(event);
        Conversion conversion = new Conversion(window.getShell(), window);
        Optional<SourceFile> last = Optional.empty();
        for (Object selected : HandlerUtil.getCurrentStructuredSelection(event)) {
            Optional<SourceFile> written = Optional.ofNullable(Adapters.adapt(selected, IFile.class))
                    .map(SourceFile.InWorkspace::new).filter(SourceFile::isForeignNet)
                    .flatMap(source -> conversion.beside(source, Optional.empty()));
            last = written.isPresent() ? written : last;
        }
        if (last.orElse(null) instanceof SourceFile.InWorkspace member) {
            OpenFolder.show(window.getActivePage(), member.resource());
        }
        return null;
    }
}
