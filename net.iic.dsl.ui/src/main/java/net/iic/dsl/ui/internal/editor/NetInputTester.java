package net.iic.dsl.ui.internal.editor;

import net.iic.dsl.ui.internal.verification.SourceFile;
import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.ui.IEditorInput;

/** Lets plugin.xml ask whether an editor's input is a net. The platform's testers know workspace files only. */
public final class NetInputTester extends PropertyTester {
    @Override
    public boolean test(Object receiver, String property, Object[] arguments, Object expected) {
        return receiver instanceof IEditorInput input && SourceFile.isPn(input.getName());
    }
}
