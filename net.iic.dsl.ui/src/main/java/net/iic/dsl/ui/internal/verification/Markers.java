package net.iic.dsl.ui.internal.verification;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.iic.dsl.Diagnostic;
import net.iic.dsl.Element;
import net.iic.dsl.SourceMap;
import net.iic.dsl.TextRange;
import net.iic.dsl.internal.session.PropertyStatus;
import net.iic.dsl.internal.session.Snapshot;
import net.iic.dsl.ui.internal.Plugin;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;

/** The kinds of marker, and which markers a snapshot calls for. Workspaces store these ids and attributes. */
public final class Markers {
    /** The common supertype. */
    public static final String ANY = Plugin.ID + ".marker";
    /** An error or warning about the text. It has the attribute {@link #CODE}. */
    public static final String PROBLEM = Plugin.ID + ".problem";
    /** The verdict on a property. It has the attribute {@link #PROPERTY}. */
    public static final String VERDICT = Plugin.ID + ".verdict";
    /** The diagnostic's code. */
    public static final String CODE = "code";
    /** The property's name. */
    public static final String PROPERTY = "property";

    /** An unseen marker which says that the others are complete for one version of the file. */
    private static final String FINAL = Plugin.ID + ".final";
    private static final String STAMP = "stamp";
    /** Nobody reads more problems of one file, and thousands would slow the editor down. */
    private static final int MOST_PROBLEMS = 200;
    /** The workspace refuses attributes of more than 65,535 bytes. */
    private static final int LONGEST_ATTRIBUTE = 2000;

    private Markers() {
    }

    /** Chooses the problems to show: errors first, and not too many. */
    public static List<Diagnostic> worthShowing(List<Diagnostic> diagnostics, List<Diagnostic> warnings) {
        return Stream.concat(diagnostics.stream(), warnings.stream())
                .sorted(Comparator.comparing(diagnostic -> !diagnostic.isError()))
                .limit(MOST_PROBLEMS).toList();
    }

    static void deleteAll(IResource resource) throws CoreException {
        resource.deleteMarkers(ANY, true, IResource.DEPTH_INFINITE);
    }

    /** Tells whether a file exists, and lacks the marker which says that its present version is fully verified. */
    static boolean areIncomplete(IFile file) {
        try {
            IMarker[] found = file.findMarkers(FINAL, false, IResource.DEPTH_ZERO);
            return found.length == 0
                    || !Long.toString(file.getModificationStamp()).equals(found[0].getAttribute(STAMP, ""));
        } catch (CoreException deletedMeanwhile) {
            return false;
        }
    }

    static Spec finalFor(long stamp) {
        return new Spec(FINAL, Map.of(STAMP, Long.toString(stamp)));
    }

    static List<Spec> describe(Snapshot<SavedFile> snapshot) {
        List<Spec> markers = new ArrayList<>();
        for (Diagnostic problem : worthShowing(snapshot.source().diagnostics(), snapshot.warnings())) {
            int severity = problem.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING;
            Map<String, Object> attributes = located(severity, problem.message(), problem.range(), problem.line());
            attributes.put(CODE, problem.code());
            markers.add(new Spec(PROBLEM, attributes));
        }
        for (int index = 0; index < snapshot.savedStatuses().size(); index++) {
            PropertyStatus status = snapshot.savedStatuses().get(index);
            if (status instanceof PropertyStatus.Done || status instanceof PropertyStatus.Failed) {
                SourceMap map = snapshot.source().compilation().orElseThrow().sourceMap();
                Element element = new Element(Element.Kind.PROPERTY, index);
                String name = snapshot.claims().get(index).name();
                Map<String, Object> attributes =
                        located(severity(status), status.describe(name), map.name(element), map.line(element));
                attributes.put(PROPERTY, shortened(name));
                markers.add(new Spec(VERDICT, attributes));
            }
        }
        return markers;
    }

    private static int severity(PropertyStatus status) {
        return status.lastJudgement().map(result -> switch (result.verdict()) {
            case HOLDS -> IMarker.SEVERITY_INFO;
            case VIOLATED -> IMarker.SEVERITY_ERROR;
            case UNKNOWN -> IMarker.SEVERITY_WARNING;
        }).orElse(IMarker.SEVERITY_WARNING);
    }

    private static Map<String, Object> located(int severity, String message, TextRange range, int line) {
        return new HashMap<>(Map.of(IMarker.SEVERITY, severity, IMarker.MESSAGE, shortened(message),
                IMarker.CHAR_START, range.offset(), IMarker.CHAR_END, range.end(), IMarker.LINE_NUMBER, line));
    }

    private static String shortened(String text) {
        return text.length() <= LONGEST_ATTRIBUTE ? text : text.substring(0, LONGEST_ATTRIBUTE) + "…";
    }

    /** A marker as a value. */
    record Spec(String type, Map<String, Object> attributes) {
    }
}
