package net.iic.dsl.ui.internal.verification;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;

import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.content.IContentDescription;

import net.iic.dsl.Compilation;
import net.iic.dsl.Diagnostic;
import net.iic.dsl.InvariantLine;
import net.iic.dsl.Pn;
import net.iic.dsl.SourceMap;
import net.iic.dsl.TextRange;
import net.iic.dsl.internal.editor.PnDocument;
import net.iic.engine.evidence.Invariant;
import net.iic.engine.internal.format.text.Limits;
import net.iic.engine.model.Model;

/**
 * A file's text, decoded as its editor decodes it, and compiled.
 *
 * @param text empty if the file cannot be read
 * @param stamp the modification stamp of a workspace file before it was read
 * @param compilation of the text, or an error that says why there is none
 */
record SavedText(String text, long stamp, Compilation compilation) {
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    /**
     * Reads a file. If {@code last} or {@code draft}, which may be null, has the same text, that is not compiled again.
     *
     * @return nothing if the file does not exist
     */
    static Optional<SavedText> read(NetFile file, SavedText last, PnDocument draft) {
        long stamp = file instanceof NetFile.InWorkspace member ? member.resource().getModificationStamp()
                : IResource.NULL_STAMP;
        try {
            Optional<IFileStore> store = storeOf(file).filter(found -> found.fetchInfo().exists());
            if (store.isEmpty()) {
                return Optional.empty();
            }
            if (store.get().fetchInfo().getLength() > Limits.TEXT_BYTES) {
                return refused(stamp, "The file is larger than the limit of " + (Limits.TEXT_BYTES >> 20) + " MiB");
            }
            String text = decode(file, store.get());
            return Optional.of(new SavedText(text, stamp, compile(text, last, draft)));
        } catch (CoreException | IOException failure) {
            return refused(stamp, "The file cannot be read: " + failure.getMessage());
        } catch (OutOfMemoryError full) {
            return refused(stamp, "There is not enough memory to read the file; raise -Xmx in eclipse.ini");
        }
    }

    boolean wasRead() {
        return !(compilation instanceof Refusal);
    }

    private static Optional<IFileStore> storeOf(NetFile file) throws CoreException {
        if (file instanceof NetFile.InWorkspace member) {
            var location = member.resource().getLocationURI();
            return location != null && member.resource().exists() ? Optional.of(EFS.getStore(location))
                    : Optional.empty();
        }
        return Optional.of(((NetFile.External) file).store());
    }

    private static String decode(NetFile file, IFileStore store) throws CoreException, IOException {
        String encoding = file instanceof NetFile.InWorkspace member ? member.resource().getCharset()
                : encodingOf(store);
        try (InputStream contents = store.openInputStream(EFS.NONE, null)) {
            String text = new String(contents.readAllBytes(), encoding);
            return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
        }
    }

    private static String encodingOf(IFileStore store) throws CoreException, IOException {
        try (InputStream contents = store.openInputStream(EFS.NONE, null)) {
            IContentDescription description = Platform.getContentTypeManager()
                    .getDescriptionFor(contents, store.getName(), IContentDescription.ALL);
            return Objects.requireNonNullElse(description == null ? null : description.getCharset(), "UTF-8");
        }
    }

    private static Compilation compile(String text, SavedText last, PnDocument draft) {
        if (last != null && last.wasRead() && last.text.equals(text)) {
            return last.compilation;
        }
        return draft != null && draft.text().equals(text) ? draft.compilation() : Pn.compile(text);
    }

    private static Optional<SavedText> refused(long stamp, String reason) {
        return Optional.of(new SavedText("", stamp, new Refusal(reason)));
    }

    private record Refusal(String reason) implements Compilation {
        @Override
        public Optional<Model> model() {
            return Optional.empty();
        }

        @Override
        public List<Diagnostic> diagnostics() {
            return List.of(new Diagnostic("unreadable", Diagnostic.Severity.ERROR, reason, new TextRange(0, 0), 1, 1));
        }

        @Override
        public Map<String, Long> constants() {
            return Map.of();
        }

        @Override
        public SourceMap sourceMap() {
            return Pn.compile("").sourceMap();
        }

        @Override
        public List<InvariantLine> describe(Invariant invariant) {
            throw new NoSuchElementException(reason);
        }
    }
}
