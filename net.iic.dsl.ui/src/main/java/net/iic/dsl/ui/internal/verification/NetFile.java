package net.iic.dsl.ui.internal.verification;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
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
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;

/** Names a {@code .pn} file. Two values for the same file are equal. */
public sealed interface NetFile {
    /** Returns the last part of the path. */
    String name();

    /** Returns what an editor needs to open the file. */
    IEditorInput editorInput();

    /** Tells whether a file name ends in {@code .pn}, in any case. */
    static boolean isNet(String fileName) {
        return fileName.toLowerCase(Locale.ROOT).endsWith(".pn");
    }

    /** Tells whether a file is new, or reads differently than before a change. */
    static boolean hasNewText(IResourceDelta change) {
        int rewritten = IResourceDelta.CONTENT | IResourceDelta.ENCODING | IResourceDelta.REPLACED;
        return change.getKind() == IResourceDelta.ADDED
                || change.getKind() == IResourceDelta.CHANGED && (change.getFlags() & rewritten) != 0;
    }

    /** Returns the net file that an open document belongs to; a revision from the history, say, has none. */
    static Optional<NetFile> of(IDocument document) {
        ITextFileBuffer buffer = FileBuffers.getTextFileBufferManager().getTextFileBuffer(document);
        if (buffer == null) {
            return Optional.empty();
        }
        IPath path = buffer.getLocation();
        NetFile file = null;
        if (path != null && ResourcesPlugin.getWorkspace().getRoot().findMember(path) instanceof IFile member) {
            file = new InWorkspace(member);
        } else if (buffer.getFileStore() != null) {
            file = new External(buffer.getFileStore());
        }
        return Optional.ofNullable(file).filter(found -> isNet(found.name()));
    }

    /** Lists the net files in and below a container, without derived copies such as a build's output. */
    static List<InWorkspace> allIn(IContainer container) throws CoreException {
        List<InWorkspace> files = new ArrayList<>();
        container.accept(proxy -> {
            if (proxy.getType() == IResource.FILE && isNet(proxy.getName()) && !proxy.isDerived()) {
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
    record InWorkspace(IFile resource) implements NetFile {
        @Override
        public String name() {
            return resource.getName();
        }

        @Override
        public IEditorInput editorInput() {
            return new FileEditorInput(resource);
        }
    }

    /**
     * A file outside the workspace.
     *
     * @param store its handle
     */
    record External(IFileStore store) implements NetFile {
        @Override
        public String name() {
            return store.getName();
        }

        @Override
        public IEditorInput editorInput() {
            return new FileStoreEditorInput(store);
        }
    }
}
