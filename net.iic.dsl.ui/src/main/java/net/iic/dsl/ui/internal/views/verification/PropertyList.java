package net.iic.dsl.ui.internal.views.verification;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.iic.dsl.ui.internal.Icons;
import net.iic.dsl.ui.internal.verification.PropertyStatus;
import net.iic.dsl.ui.internal.verification.Snapshot;
import net.iic.dsl.ui.internal.views.Widgets;
import net.iic.engine.Result;
import net.iic.engine.Verdict;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/** The table of properties and their statuses. */
final class PropertyList {
    private static final int LONGEST = 200;

    private final Table table;
    private Snapshot snapshot;

    /** Calls {@code onPick} with the name of each property that the user selects. */
    PropertyList(Composite parent, Consumer<String> onPick) {
        table = Widgets.table(parent, List.of("Property", "Status"), 9, 11);
        Widgets.onFill(table, () -> snapshot == null ? 0 : snapshot.properties().size(), this::fill);
        table.addListener(SWT.Selection, event -> {
            if (table.getSelectionIndex() >= 0) {
                onPick.accept(nameOf(table.getSelectionIndex()));
            }
        });
    }

    /**
     * Lists the properties of a snapshot that has some, and returns the index of the one that it selects.
     *
     * @param picked the name of the property to select; if null or absent, the worst verdict is selected
     */
    int show(Snapshot next, String picked) {
        if (next != snapshot) {
            snapshot = next;
            Widgets.refill(table, next.properties().size());
        }
        int index = first(candidate -> nameOf(candidate).equals(picked))
                .or(() -> first(Verdict.VIOLATED)).or(() -> first(Verdict.UNKNOWN)).orElse(0);
        if (table.getSelectionIndex() != index) {
            table.setSelection(index);
        }
        return index;
    }

    void clear() {
        Widgets.refill(table, 0);
        snapshot = null;
    }

    private Optional<Integer> first(Verdict verdict) {
        return first(index -> snapshot.status(index).lastResult().map(Result::verdict).orElse(null) == verdict);
    }

    private Optional<Integer> first(IntPredicate test) {
        return IntStream.range(0, snapshot.properties().size()).filter(test).boxed().findFirst();
    }

    private String nameOf(int index) {
        return snapshot.properties().get(index).name();
    }

    private void fill(TableItem item, int index) {
        PropertyStatus status = snapshot.status(index);
        item.setImage(Icons.image(status.icon()));
        item.setText(new String[] {Widgets.clip(nameOf(index), LONGEST), Widgets.clip(status.label(), LONGEST)});
    }
}
