package net.iic.dsl.ui.internal.verification;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import net.iic.engine.format.ModelReader;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;

/** Names a file that holds a net, in {@code .pn} or in another format. Two values for the same file are equal. */
public sealed interface SourceFile {
    /** Returns the last part of the path. */
    String name();

    /** Returns what an editor needs to open the file. */
    IEditorInput editorInput();

    /** Returns where the file is, unless that is on no local disk. */
    Optional<Path> path();

    /** Tells whether a file name ends in {@code .pn}, in any case. */
    static boolean isPn(String fileName) {
        return fileName.toLowerCase(Locale.ROOT).endsWith(".pn");
    }

    /** Tells whether a file is new, or reads differently than before a change. */
    static boolean hasNewText(IResourceDelta change) {
        int rewritten = IResourceDelta.CONTENT | IResourceDelta.ENCODING | IResourceDelta.REPLACED;
        return change.getKind() == IResourceDelta.ADDED
                || change.getKind() == IResourceDelta.CHANGED && (change.getFlags() & rewritten) != 0;
    }

    /** Returns the {@code .pn} file that an open document belongs to; a revision from the history, say, has none. */
    static Optional<SourceFile> of(IDocument document) {
        ITextFileBuffer buffer = FileBuffers.getTextFileBufferManager().getTextFileBuffer(document);
        if (buffer == null) {
            return Optional.empty();
        }
        IPath path = buffer.getLocation();
        SourceFile file = null;
        if (path != null && ResourcesPlugin.getWorkspace().getRoot().findMember(path) instanceof IFile member) {
            file = new InWorkspace(member);
        } else if (buffer.getFileStore() != null) {
            file = new External(buffer.getFileStore());
        }
        return Optional.ofNullable(file).filter(found -> isPn(found.name()));
    }

    /** Returns the file that an editor's input stands for; a revision from the history, say, stands for none. */
    static Optional<SourceFile> of(IEditorInput input) {
        if (input instanceof IFileEditorInput member) {
            return Optional.of(new InWorkspace(member.getFile()));
        }
        return input instanceof IURIEditorInput located && located.getURI() != null
                && EFS.SCHEME_FILE.equals(located.getURI().getScheme())
                ? Optional.of(new External(EFS.getLocalFileSystem().getStore(located.getURI()))) : Optional.empty();
    }

    /** Tells whether the file holds a net in another tool's format. Where its name leaves doubt, it is looked into. */
    default boolean isForeignNet() {
        return !isPn(name()) && path().filter(ModelReader::isNet).isPresent();
    }

    /** Lists the {@code .pn} files in and below a container, without derived copies such as a build's output. */
    static List<InWorkspace> allIn(IContainer container) throws CoreException {
        List<InWorkspace> files = new ArrayList<>();
        container.accept(proxy -> {
            if (proxy.getType() == IResource.FILE && isPn(proxy.getName()) && !proxy.isDerived()) {
                files.add(new InWorkspace((IFile) proxy.requestResource()));
            }
            return !proxy.isDerived();
        }, IResource.NONE);
        return files;
    }

    /**
     * A file of a project. It can have markers.
     *
     * @param resource its handle
     */
    record InWorkspace(IFile resource) implements SourceFile {
        @Override
        public String name() {
            return resource.getName();
        }

        @Override
        public IEditorInput editorInput() {
            return new FileEditorInput(resource);
        }

        @Override
        public Optional<Path> path() {
            return Optional.ofNullable(resource.getLocation()).map(location -> location.toFile().toPath());
        }
    }

    /**
     * A file outside the workspace.
     *
     * @param store its handle
     */
    record External(IFileStore store) implements SourceFile {
        @Override
        public String name() {
            return store.getName();
        }

        @Override
        public IEditorInput editorInput() {
            return new FileStoreEditorInput(store);
        }

        @Override
        public Optional<Path> path() {
            return Optional.of(store.toURI()).filter(uri -> EFS.SCHEME_FILE.equals(uri.getScheme())).map(Path::of);
        }
    }
}
