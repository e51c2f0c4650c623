package net.iic.dsl.ui.internal.editor.assist;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import net.iic.dsl.internal.editor.PnDocument;
import net.iic.dsl.internal.session.Snapshot;
import net.iic.dsl.ui.internal.Icons;
import net.iic.dsl.ui.internal.editor.Draft;
import net.iic.dsl.ui.internal.editor.Editors;
import net.iic.dsl.ui.internal.verification.Markers;
import net.iic.dsl.ui.internal.verification.SavedFile;
import net.iic.dsl.ui.internal.verification.SourceFile;
import net.iic.dsl.ui.internal.verification.Verifications;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolution2;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.PlatformUI;

/** The quick fixes of markers, for the Problems view. */
public final class MarkerFixes implements IMarkerResolutionGenerator2 {
    private static final Set<String> FIXABLE = Set.of("unknown-name", "unused-place");

    /** Asked for every row that is drawn, so it must not compile. */
    @Override
    public boolean hasResolutions(IMarker marker) {
        String property = marker.getAttribute(Markers.PROPERTY, null);
        return snapshotOf(marker).filter(snapshot -> property == null
                ? FIXABLE.contains(marker.getAttribute(Markers.CODE, ""))
                : !Fix.forProperty(snapshot, property).isEmpty()).isPresent();
    }

    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        return snapshotOf(marker).stream()
                .flatMap(snapshot -> fixes(snapshot, marker).stream()
                        .map(fix -> new Resolution(snapshot.source().file(), fix)))
                .toArray(IMarkerResolution[]::new);
    }

    private static List<Fix> fixes(Snapshot<SavedFile> snapshot, IMarker marker) {
        String property = marker.getAttribute(Markers.PROPERTY, null);
        if (property != null) {
            return Fix.forProperty(snapshot, property);
        }
        PnDocument source = Draft.of(snapshot.source().file()).map(Draft::current)
                .orElse(new PnDocument(snapshot.source().text()));
        return source.compilation().diagnostics().stream()
                .filter(problem -> problem.range().offset() == marker.getAttribute(IMarker.CHAR_START, -1)
                        && problem.code().equals(marker.getAttribute(Markers.CODE, "")))
                .flatMap(problem -> Fix.forProblem(source, problem).stream()).toList();
    }

    private static Optional<Snapshot<SavedFile>> snapshotOf(IMarker marker) {
        return marker.getResource() instanceof IFile file
                ? Verifications.get().snapshot(new SourceFile.InWorkspace(file)).filter(snapshot -> !snapshot.stale())
                : Optional.empty();
    }

    private record Resolution(SourceFile file, Fix fix) implements IMarkerResolution2 {
        @Override
        public String getLabel() {
            return fix.label();
        }

        @Override
        public String getDescription() {
            return null;
        }

        @Override
        public Image getImage() {
            return Icons.image(fix.icon());
        }

        @Override
        public void run(IMarker marker) {
            var windows = PlatformUI.getWorkbench().getWorkbenchWindows();
            var window = Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow()).orElse(windows[0]);
            Editors.open(window.getActivePage(), file, true).ifPresent(fix.action());
        }
    }
}
