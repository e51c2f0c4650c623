package net.iic.dsl.ui.internal.views.verification;

import java.util.List;
import java.util.function.Consumer;
import net.iic.dsl.Element;
import net.iic.dsl.internal.report.NetText;
import net.iic.dsl.internal.report.Wait;
import net.iic.dsl.ui.internal.views.Tables;
import net.iic.dsl.ui.internal.views.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;

/** Says, beside a run to a deadlock, what each transition waits for. */
final class WaitList {
    private static final int LONGEST = 300;

    private final Table table;
    private NetText text;
    private List<Wait> waits = List.of();

    /** Calls {@code onPick} with each transition that the user selects. */
    WaitList(Composite parent, Consumer<Element> onPick) {
        table = Tables.create(parent, List.of("Blocked", "Waits for"), 2, 3);
        Tables.onFill(table, () -> waits.size(), (item, index) -> item.setText(new String[] {
            Widgets.clip(text.transition(waits.get(index).transition()), LONGEST),
            Widgets.clip(waits.get(index).text().replaceFirst("^waits for ", ""), LONGEST)}));
        table.addListener(SWT.Selection, event -> {
            if (table.getSelectionIndex() >= 0) {
                onPick.accept(new Element(Element.Kind.TRANSITION, waits.get(table.getSelectionIndex()).transition()));
            }
        });
    }

    void show(NetText names, List<Wait> next) {
        text = names;
        waits = next;
        Tables.refill(table, next.size());
    }
}
