package net.iic.dsl.ui.internal.wizards;

import net.iic.dsl.ui.internal.verification.SourceFile;
import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.core.resources.IFile;

/** Lets plugin.xml ask whether a file is another tool's net. */
public final class ConvertibleTester extends PropertyTester {
    @Override
    public boolean test(Object receiver, String property, Object[] arguments, Object expected) {
        return receiver instanceof IFile file && new SourceFile.InWorkspace(file).isForeignNet();
    }
}
