package net.iic.dsl.ui.internal.editor.commands;

import java.util.function.Consumer;
import net.iic.dsl.ui.internal.UiUpdate;
import net.iic.dsl.ui.internal.verification.SourceFile;
import net.iic.dsl.ui.internal.verification.Verifications;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.PlatformUI;

/** Stops all verification that is running or queued, and is enabled only while there is some. */
public final class Cancel extends AbstractHandler {
    private final UiUpdate update = new UiUpdate(PlatformUI.getWorkbench().getDisplay(),
            () -> setBaseEnabled(Verifications.get().isSolving()));
    private final Consumer<SourceFile> onChange = file -> update.request();

    /** Called by the workbench. */
    public Cancel() {
        setBaseEnabled(Verifications.get().isSolving());
        Verifications.get().addListener(onChange);
    }

    @Override
    public Object execute(ExecutionEvent event) {
        Verifications.get().cancelAll();
        return null;
    }

    @Override
    public void setEnabled(Object context) {
        setBaseEnabled(Verifications.get().isSolving());
    }

    @Override
    public void dispose() {
        Verifications.get().removeListener(onChange);
        update.dispose();
    }
}
