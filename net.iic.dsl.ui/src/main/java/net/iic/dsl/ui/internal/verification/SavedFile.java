package net.iic.dsl.ui.internal.verification;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import net.iic.dsl.Compilation;
import net.iic.dsl.Diagnostic;
import net.iic.dsl.InvariantLine;
import net.iic.dsl.Pn;
import net.iic.dsl.TextRange;
import net.iic.dsl.internal.session.Source;
import net.iic.engine.evidence.Justification;
import net.iic.engine.format.InputException;
import net.iic.engine.internal.format.text.Limits;
import net.iic.engine.model.Specification;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.content.IContentDescription;

/**
 * One version of a file: a {@code .pn} text, another tool's net, or the reason that it is neither.
 *
 * @param file where it was read from
 * @param stamp the modification stamp of a workspace file before it was read
 * @param text of a {@code .pn} file, decoded as its editor decodes it; otherwise empty
 * @param compilation of that text
 * @param foreign what a file of another format holds
 * @param failure why the file could not be read
 */
public record SavedFile(SourceFile file, long stamp, String text, Optional<Compilation> compilation,
        Optional<ForeignNet> foreign, Optional<String> failure) implements Source {
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    /** Reads a {@code .pn} file, unless it does not exist. */
    static Optional<SavedFile> readText(SourceFile file, Function<String, Compilation> compiler) {
        long stamp = stampOf(file);
        try {
            Optional<IFileStore> store = storeOf(file).filter(found -> found.fetchInfo().exists());
            if (store.isEmpty()) {
                return Optional.empty();
            }
            if (store.get().fetchInfo().getLength() > Limits.TEXT_BYTES) {
                return failed(file, stamp,
                        "The file is larger than the limit of " + (Limits.TEXT_BYTES >> 20) + " MiB");
            }
            String text = decode(file, store.get());
            return Optional.of(new SavedFile(file, stamp, text, Optional.of(compiler.apply(text)), Optional.empty(),
                    Optional.empty()));
        } catch (CoreException | IOException failure) {
            return failed(file, stamp, "The file cannot be read: " + failure.getMessage());
        } catch (OutOfMemoryError full) {
            return failed(file, stamp, "There is not enough memory to read the file; raise -Xmx in eclipse.ini");
        }
    }

    /** Reads a file of another tool. */
    static Optional<SavedFile> readForeign(SourceFile file, ReadChoices choices) {
        long stamp = stampOf(file);
        if (file.path().isEmpty()) {
            return failed(file, stamp, "The file is on no local disk");
        }
        try {
            return Optional.of(new SavedFile(file, stamp, "", Optional.empty(),
                    Optional.of(choices.read(file.path().get())), Optional.empty()));
        } catch (InputException refusal) {
            return failed(file, stamp, ReadChoices.brief(refusal.diagnostic()));
        }
    }

    @Override
    public Optional<Specification> specification() {
        return compilation.flatMap(Compilation::specification).or(() -> foreign.map(ForeignNet::specification));
    }

    @Override
    public boolean differsFrom(String draft) {
        return compilation.isPresent() && !draft.equals(text);
    }

    /** Returns the errors and warnings about a text, or the error that it cannot be read. */
    public List<Diagnostic> diagnostics() {
        return failure.map(reason -> List.of(
                new Diagnostic("unreadable", Diagnostic.Severity.ERROR, reason, new TextRange(0, 0), 1, 1)))
                .or(() -> compilation.map(Compilation::diagnostics)).orElse(List.of());
    }

    /** Returns the constants of a text; other formats have none. */
    public Map<String, Long> constants() {
        return compilation.map(Compilation::constants).orElse(Map.of());
    }

    /** Words the facts of some evidence about the net. For a text, they are spelt so that they can be added to it. */
    public List<InvariantLine> facts(Justification evidence) {
        return compilation.map(compiled -> compiled.facts(evidence))
                .orElseGet(() -> Pn.facts(evidence, specification().orElseThrow().net(), Map.of()));
    }

    private static long stampOf(SourceFile file) {
        return file instanceof SourceFile.InWorkspace member ? member.resource().getModificationStamp()
                : IResource.NULL_STAMP;
    }

    private static Optional<IFileStore> storeOf(SourceFile file) throws CoreException {
        if (file instanceof SourceFile.InWorkspace member) {
            var location = member.resource().getLocationURI();
            return location != null && member.resource().exists() ? Optional.of(EFS.getStore(location))
                    : Optional.empty();
        }
        return Optional.of(((SourceFile.External) file).store());
    }

    private static String decode(SourceFile file, IFileStore store) throws CoreException, IOException {
        String encoding = file instanceof SourceFile.InWorkspace member ? member.resource().getCharset()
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

    private static Optional<SavedFile> failed(SourceFile file, long stamp, String reason) {
        return Optional.of(new SavedFile(file, stamp, "", Optional.empty(), Optional.empty(), Optional.of(reason)));
    }
}
