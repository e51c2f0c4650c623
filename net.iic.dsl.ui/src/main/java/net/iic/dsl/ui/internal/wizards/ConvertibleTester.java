package net.iic.dsl.ui.internal.wizards;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;

import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;

import net.iic.engine.format.InputException;
import net.iic.engine.format.TextFiles;

/** Lets plugin.xml ask whether a file is another tool's net. Most {@code .xml} files are not, so it looks into them. */
public final class ConvertibleTester extends PropertyTester {
    private static final int SAMPLE_BYTES = 8192;

    @Override
    public boolean test(Object receiver, String property, Object[] arguments, Object expected) {
        return receiver instanceof IFile file && Import.canRead(file.getName())
                && (!file.getName().toLowerCase(Locale.ROOT).endsWith(".xml") || startsLikePnml(file));
    }

    private static boolean startsLikePnml(IFile file) {
        try (InputStream contents = file.getContents(true)) {
            String start = TextFiles.read(file.getName(), new ByteArrayInputStream(contents.readNBytes(SAMPLE_BYTES)));
            return start.contains("<pnml") || start.contains(":pnml");
        } catch (CoreException | IOException | InputException unreadable) {
            return false;
        }
    }
}
