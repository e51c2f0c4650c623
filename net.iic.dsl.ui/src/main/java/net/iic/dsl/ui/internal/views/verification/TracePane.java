package net.iic.dsl.ui.internal.views.verification;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import net.iic.dsl.Element;
import net.iic.dsl.ui.internal.UiUpdate;
import net.iic.dsl.ui.internal.views.BackgroundTask;
import net.iic.dsl.ui.internal.views.Exports;
import net.iic.dsl.ui.internal.views.FollowedNet;
import net.iic.dsl.ui.internal.views.StateSelection;
import net.iic.dsl.ui.internal.views.Widgets;
import net.iic.dsl.ui.internal.views.game.Game;
import net.iic.dsl.ui.internal.views.game.TokenGameView;
import net.iic.dsl.ui.internal.views.trace.Explorer;
import net.iic.dsl.ui.internal.views.trace.Row;
import net.iic.dsl.ui.internal.views.trace.TraceRows;
import net.iic.dsl.ui.internal.views.trace.TraceWriter;
import net.iic.engine.evidence.Justification;
import net.iic.engine.format.EvidenceJson;
import net.iic.engine.format.TextFiles;
import net.iic.engine.model.Step;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IWorkbenchPage;

/** The trace explorer: the controls, the table, and at a deadlock what the transitions wait for. */
final class TracePane {
    private final IWorkbenchPage page;
    private final FollowedNet followed;
    private final StateSelection.Provider states;
    private final Composite control;
    private final TraceBar bar;
    private final SashForm sash;
    private final Composite frame;
    private final WaitList waits;
    private final List<IAction> actions;
    private final IAction showBar = Widgets.action("Show Filter and Options", "views/filter", this::barToggled);
    private final BackgroundTask folding;
    private final BackgroundTask copying;
    private boolean barIsChosen;
    /** Null, like the rows and the table, while no trace is shown. */
    private Explorer explorer;
    private TraceRows rows;
    private Table table;
    private int selected;

    /** Calls {@code onFailure} with a sentence for the user if some work on the trace fails. */
    TracePane(Composite parent, IWorkbenchPage page, FollowedNet followed, StateSelection.Provider states,
            Consumer<String> onFailure) {
        this.page = page;
        this.followed = followed;
        this.states = states;
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(control);
        bar = new TraceBar(control, this::chooseColumns, this::rebuild, this::refold);
        sash = new SashForm(control, SWT.HORIZONTAL | SWT.SMOOTH);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(sash);
        frame = new Composite(sash, SWT.NONE);
        frame.setLayout(new FillLayout());
        waits = new WaitList(sash, transition -> followed.reveal(explorer.replay().net(), transition));
        sash.setWeights(60, 40);
        showBar.setChecked(true);
        actions = List.of(Widgets.action("Previous Step", "views/previous", () -> step(-1)),
                Widgets.action("Next Step", "views/next", () -> step(1)),
                Widgets.action("Play from This Step", "game", this::play), showBar,
                Widgets.action("Copy as Text", "views/copy", this::copy),
                Widgets.action("Export as CSV…", "views/csv", () -> export(TraceFormat.CSV)),
                Widgets.action("Export as JSON…", "views/json", () -> export(TraceFormat.JSON)));
        actions.forEach(action -> action.setEnabled(false));
        folding = new BackgroundTask(control, "Folding the trace", onFailure);
        copying = new BackgroundTask(control, "Copying the trace", onFailure);
    }

    Control control() {
        return control;
    }

    /** Returns what belongs in the view's tool bar, where it takes no room from the rows. */
    List<IAction> actions() {
        return actions;
    }

    boolean foldsLoops() {
        return bar.foldsLoops();
    }

    /** In a low view the filter gives way to the rows, until the user says otherwise. */
    void setCompact(boolean compact) {
        if (!barIsChosen && showBar.isChecked() == compact) {
            showBar.setChecked(!compact);
            Widgets.setShown(bar.control(), !compact);
        }
    }

    /** Opens a trace at its last step. */
    void show(Explorer next, TraceRows nextRows) {
        clear();
        explorer = next;
        rows = nextRows;
        selected = rows.size() - 1;
        waits.show(next.text(), next.waits());
        sash.setMaximizedControl(next.waits().isEmpty() ? frame : null);
        actions.forEach(action -> action.setEnabled(true));
        chooseColumns();
        announce();
    }

    /** Lets go of the trace. */
    void clear() {
        folding.cancel();
        explorer = null;
        rows = null;
        replaceTable(null);
        waits.show(null, List.of());
        actions.forEach(action -> action.setEnabled(false));
    }

    boolean focus() {
        return table != null && table.setFocus();
    }

    void copy() {
        if (explorer == null || bar.copyFilter()) {
            return;
        }
        Opened shown = new Opened(explorer, rows);
        copying.run(cancellation -> {
            StringBuilder text = new StringBuilder();
            try {
                new TraceWriter(shown.explorer(), shown.rows(), cancellation).writeText(text);
            } catch (IOException impossible) {
                throw new UncheckedIOException(impossible);
            }
            return text.toString().replace("\n", System.lineSeparator());
        }, Widgets::copy);
    }

    /** Writes the open trace in the background. */
    void export(TraceFormat format, Path file) {
        if (explorer == null) {
            return;
        }
        Opened shown = new Opened(explorer, rows);
        List<Element> columns = bar.columns();
        Exports.write(file, cancellation -> TextFiles.write(file, true, out -> {
            if (format == TraceFormat.CSV) {
                new TraceWriter(shown.explorer(), shown.rows(), cancellation).writeCsv(columns, out);
            } else {
                writeJson(shown.explorer(), out);
                out.write('\n');
            }
        }));
    }

    /** A plain trace is written alone; with a loop or last losses it needs the whole evidence around it. */
    private static void writeJson(Explorer explorer, Writer out) throws IOException {
        Justification evidence = explorer.explanation().judgement().evidence();
        if (evidence.loop().isEmpty() && evidence.lostAtEnd().isEmpty()) {
            EvidenceJson.write(explorer.replay().trace(), explorer.replay().net(), out);
        } else {
            EvidenceJson.writeJustification(evidence, explorer.replay().net(), out);
        }
    }

    private void export(TraceFormat format) {
        Exports.choose(control.getShell(), followed.file(), format.name().toLowerCase(Locale.ROOT))
                .ifPresent(file -> export(format, file));
    }

    private void barToggled() {
        barIsChosen = true;
        Widgets.setShown(bar.control(), showBar.isChecked());
    }

    private void chooseColumns() {
        if (explorer != null) {
            bar.chooseColumns(explorer);
            rebuild();
        }
    }

    private void refold() {
        Explorer shown = explorer;
        boolean fold = bar.foldsLoops();
        folding.run(cancellation -> shown.rows(fold), next -> {
            selected = next.indexOf(rows.get(selected).to());
            rows = next;
            rebuild();
            announce();
        });
    }

    private void toggle(int index) {
        if (rows.get(index) instanceof Row.Rounds) {
            TraceRows before = rows;
            // The table is still handling its event, and must outlive it.
            new UiUpdate(control.getDisplay(), () -> {
                if (rows == before && !control.isDisposed()) {
                    rows = before.toggled(index);
                    selected = index;
                    rebuild();
                    announce();
                }
            }).request();
        }
    }

    private void rebuild() {
        int top = table == null ? -1 : table.getTopIndex();
        boolean hadFocus = table != null && table.isFocusControl();
        TraceTable next = new TraceTable(frame, explorer, rows, bar.page());
        next.listen(this::select, this::toggle, store -> followed.reveal(explorer.replay().net(), store));
        MenuManager menu = new MenuManager();
        actions.forEach(menu::add);
        next.table().setMenu(menu.createContextMenu(next.table()));
        next.table().addDisposeListener(event -> menu.dispose());
        if (hadFocus) {
            next.table().setFocus();
        }
        replaceTable(next.table());
        control.layout(true, true);
        table.setSelection(selected);
        int visible = table.getClientArea().height / table.getItemHeight() - 2;
        if (top >= 0 && top <= selected && selected < top + visible) {
            table.setTopIndex(top);
        }
    }

    private void replaceTable(Table next) {
        if (table != null) {
            table.dispose();
        }
        table = next;
    }

    private void step(int by) {
        int index = Math.max(0, Math.min(rows.size() - 1, selected + by));
        table.setSelection(index);
        select(index);
    }

    /** Only the user's own selection moves the caret in the editor; a verdict that arrives must not. */
    private void select(int index) {
        selected = index;
        announce();
        explorer.transitions(rows.get(index)).stream().findFirst()
                .ifPresent(transition -> followed.reveal(explorer.replay().net(), transition));
    }

    private void announce() {
        states.show(Optional.of(explorer.state(rows.get(selected))));
    }

    private void play() {
        Row row = rows.get(selected);
        Game game = Game.from(explorer.replay(), row.to());
        for (Step.Loss loss : explorer.losses(row)) {
            game = game.lose(loss);
        }
        TokenGameView.show(page, game);
    }

    private record Opened(Explorer explorer, TraceRows rows) {
    }
}
