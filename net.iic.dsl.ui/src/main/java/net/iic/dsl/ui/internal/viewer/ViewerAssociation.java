package net.iic.dsl.ui.internal.viewer;

import java.util.List;
import java.util.stream.Stream;
import net.iic.dsl.ui.internal.verification.SourceFile;
import org.eclipse.core.runtime.content.IContentType;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorRegistry;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IEditorAssociationOverride;

/**
 * Makes the viewer the default editor of each file that holds another tool's net. A content type could not do that:
 * its describer is not told the file's name, and so could not tell which format a compressed file should have.
 */
public final class ViewerAssociation implements IEditorAssociationOverride {
    @Override
    public IEditorDescriptor overrideDefaultEditor(IEditorInput input, IContentType type, IEditorDescriptor usual) {
        return isNet(input) && !isAssociated(input.getName(), usual) ? viewer() : usual;
    }

    @Override
    public IEditorDescriptor[] overrideEditors(IEditorInput input, IContentType type, IEditorDescriptor[] usual) {
        return isNet(input) ? Stream.concat(Stream.of(viewer()), Stream.of(usual)).distinct()
                .toArray(IEditorDescriptor[]::new) : usual;
    }

    @Override
    public IEditorDescriptor overrideDefaultEditor(String name, IContentType type, IEditorDescriptor usual) {
        return usual;
    }

    @Override
    public IEditorDescriptor[] overrideEditors(String name, IContentType type, IEditorDescriptor[] usual) {
        return usual;
    }

    private static boolean isNet(IEditorInput input) {
        return SourceFile.of(input).filter(SourceFile::isForeignNet).isPresent();
    }

    /** Tells whether the user, or another plug-in, has chosen an editor for an extension that only nets have. */
    private static boolean isAssociated(String name, IEditorDescriptor usual) {
        return usual != null && Stream.of(registry().getFileEditorMappings())
                .filter(mapping -> List.of(mapping.getEditors()).contains(viewer()))
                .anyMatch(mapping -> name.endsWith("." + mapping.getExtension())
                        && usual.equals(mapping.getDefaultEditor()));
    }

    private static IEditorDescriptor viewer() {
        return registry().findEditor(NetViewer.ID);
    }

    private static IEditorRegistry registry() {
        return PlatformUI.getWorkbench().getEditorRegistry();
    }
}
