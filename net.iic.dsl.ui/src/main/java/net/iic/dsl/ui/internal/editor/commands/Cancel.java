package net.iic.dsl.ui.internal.editor.commands;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;

import net.iic.dsl.ui.internal.verification.Verifications;

/** Stops all verification that is running or queued. The Progress view stops single files. */
public final class Cancel extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        Verifications.get().cancelAll();
        return null;
    }
}
