package net.iic.dsl.ui.internal.editor.presentation;

import java.util.List;

import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.IEclipsePreferences.IPreferenceChangeListener;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.jface.viewers.ISelectionChangedListener;

import net.iic.dsl.internal.editor.Occurrence;
import net.iic.dsl.internal.editor.PnDocument;
import net.iic.dsl.ui.internal.UiUpdate;
import net.iic.dsl.ui.internal.editor.AnnotationSet;
import net.iic.dsl.ui.internal.editor.Draft;
import net.iic.dsl.ui.internal.editor.ViewerFeature;

/** Marks all mentions of the name at the caret, unless the Generic Editor's "Toggle Highlight" is off. */
public final class Occurrences extends ViewerFeature {
    private static final String GENERIC_EDITOR = "org.eclipse.ui.genericeditor";
    private static final String TYPE = GENERIC_EDITOR + ".text";
    private static final String SWITCH = GENERIC_EDITOR + ".togglehighlight";
    private static final int MOST_MARKS = 200;

    private final IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode(GENERIC_EDITOR);
    private volatile Query query;
    private volatile Found found;

    @Override
    protected void connect(SourceViewer viewer, Draft draft) {
        if (viewer.getAnnotationModel() == null) {
            return;
        }
        var marks = new AnnotationSet<String>(viewer.getAnnotationModel(), type -> new Annotation(type, false, null));
        onDisconnect(() -> marks.show(List.of()));

        UiUpdate show = new UiUpdate(viewer.getTextWidget().getDisplay(), () -> {
            Found last = found;
            if (last.source == draft.current()) {
                marks.show(last.mentions.stream().map(m -> new AnnotationSet.Entry<>(TYPE, m.range())).toList());
            }
        });
        onDisconnect(show::dispose);

        Job finder = Job.createSystem("Marking occurrences", monitor -> {
            found = find(query);
            show.request();
        });
        UiUpdate search = new UiUpdate(viewer.getTextWidget().getDisplay(), () -> {
            draft.currentAnalysis().ifPresent(analysis -> {
                query = new Query(analysis.source(), viewer.getSelectedRange().x);
                finder.schedule();
            });
        });
        onDisconnect(search::dispose);
        follow(draft, search::request);

        ISelectionChangedListener onCaret = event -> search.request();
        viewer.addPostSelectionChangedListener(onCaret);
        onDisconnect(() -> viewer.removePostSelectionChangedListener(onCaret));

        IPreferenceChangeListener onSwitch = event -> search.request();
        preferences.addPreferenceChangeListener(onSwitch);
        onDisconnect(() -> preferences.removePreferenceChangeListener(onSwitch));
    }

    /** Of very many mentions, takes those around the caret. */
    private Found find(Query asked) {
        List<Occurrence> all = preferences.getBoolean(SWITCH, true) ? asked.source.occurrences(asked.caret) : List.of();
        int before = (int) all.stream().filter(mention -> mention.range().end() < asked.caret).count();
        int first = Math.max(0, Math.min(before - MOST_MARKS / 2, all.size() - MOST_MARKS));
        return new Found(asked.source, all.subList(first, Math.min(all.size(), first + MOST_MARKS)));
    }

    private record Query(PnDocument source, int caret) {
    }

    private record Found(PnDocument source, List<Occurrence> mentions) {
    }
}
