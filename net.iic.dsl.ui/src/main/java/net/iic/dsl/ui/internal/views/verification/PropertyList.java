package net.iic.dsl.ui.internal.views.verification;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import net.iic.dsl.internal.report.Wording;
import net.iic.dsl.internal.session.Inference;
import net.iic.dsl.internal.session.PropertyStatus;
import net.iic.dsl.internal.session.Snapshot;
import net.iic.dsl.ui.internal.Icons;
import net.iic.dsl.ui.internal.verification.SavedFile;
import net.iic.dsl.ui.internal.views.Tables;
import net.iic.dsl.ui.internal.views.Widgets;
import net.iic.engine.Overview;
import net.iic.engine.Verdict;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/** The table of a file's properties and of the overview, with their statuses. */
final class PropertyList {
    private static final int LONGEST = 200;

    private final Table table;
    private Snapshot<SavedFile> snapshot;
    private List<Entry> entries = List.of();

    /** Calls {@code onPick} with each row that the user selects. */
    PropertyList(Composite parent, Consumer<Entry> onPick) {
        table = Tables.create(parent, List.of("Property", "Status"), 2, 3);
        Tables.keepRoomFor(table.getColumn(0), 2, "never deadlock");
        Tables.onFill(table, () -> entries.size(), (item, row) -> fill(item, entries.get(row)));
        table.addListener(SWT.Selection, event -> {
            if (table.getSelectionIndex() >= 0) {
                onPick.accept(entries.get(table.getSelectionIndex()));
            }
        });
    }

    /**
     * Lists the rows of a snapshot that has some, and returns the one that it selects.
     *
     * @param picked the row to select; if null or absent, the one that most needs attention is selected
     */
    Entry show(Snapshot<SavedFile> next, List<Entry> rows, Entry.Key picked) {
        entries = rows;
        if (next != snapshot) {
            snapshot = next;
            Tables.refill(table, rows.size());
        }
        // The label of a running check counts the seconds.
        IntStream.range(0, rows.size()).filter(row -> rows.get(row).status() instanceof PropertyStatus.Running)
                .forEach(table::clear);
        int index = IntStream.range(0, rows.size()).filter(row -> rows.get(row).key().equals(picked)).findFirst()
                .orElseGet(() -> Entry.mostUrgent(rows, next.source().foreign().isPresent()));
        if (table.getSelectionIndex() != index) {
            table.setSelection(index);
        }
        return rows.get(index);
    }

    void clear() {
        entries = List.of();
        snapshot = null;
        Tables.refill(table, 0);
    }

    /** Of a text, nobody has claimed what the overview asks, so there a violation is information and no error. */
    private void fill(TableItem item, Entry entry) {
        PropertyStatus status = snapshot.stale() ? new PropertyStatus.Stale(entry.status()) : entry.status();
        boolean inferred = !entry.isProperty() && snapshot.source().foreign().isEmpty();
        boolean bounds = entry.key().kind() == Entry.Kind.BOUNDS && !snapshot.stale();
        boolean isNoFault = status instanceof PropertyStatus.Done && !entry.has(Verdict.HOLDS)
                && (inferred || entry.expectsEndlessRuns(snapshot));
        item.setImage(Icons.image(bounds ? "place" : isNoFault ? "info" : status.icon()));
        item.setText(new String[] {Widgets.clip(entry.key().name(), LONGEST),
            Widgets.clip(bounds ? settled(status) : brief(status), LONGEST)});
        if (inferred) {
            item.setFont(JFaceResources.getFontRegistry().getItalic(JFaceResources.DEFAULT_FONT));
        }
    }

    /** The list is narrow, so what matters more takes the place of the time, or of the length of a run. */
    private static String brief(PropertyStatus status) {
        if (status instanceof PropertyStatus.Done done && done.note().isPresent()) {
            return done.icon() + " with zero processes";
        }
        return status.label().replaceFirst("^proved in [^,]+, ", "proved, ");
    }

    private String settled(PropertyStatus status) {
        Overview overview = snapshot.inference().flatMap(Inference::overview).orElse(null);
        if (overview == null || status.isPending() && overview.placeBounds().isEmpty()) {
            return status.label();
        }
        int places = overview.questions().net().places().size();
        int unbounded = overview.unboundedPlaces().size();
        return Wording.number(overview.placeBounds().size()) + " of " + Wording.number(places) + " bounded"
                + (unbounded == 0 ? "" : ", " + Wording.number(unbounded) + " not");
    }
}
