package net.iic.dsl.ui.internal.editor;

import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.ui.IEditorInput;

import net.iic.dsl.ui.internal.verification.NetFile;

/** Lets plugin.xml ask whether an editor's input is a net. The platform's testers know workspace files only. */
public final class NetInputTester extends PropertyTester {
    @Override
    public boolean test(Object receiver, String property, Object[] arguments, Object expected) {
        return receiver instanceof IEditorInput input && NetFile.isNet(input.getName());
    }
}
