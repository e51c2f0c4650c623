package net.iic.dsl.ui.internal.views.verification;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IWorkbenchPage;

import net.iic.diagram.internal.graph.Node;
import net.iic.dsl.ui.internal.UiUpdate;
import net.iic.dsl.ui.internal.views.Background;
import net.iic.dsl.ui.internal.views.Exports;
import net.iic.dsl.ui.internal.views.FollowedNet;
import net.iic.dsl.ui.internal.views.Stage;
import net.iic.dsl.ui.internal.views.Widgets;
import net.iic.dsl.ui.internal.views.game.Game;
import net.iic.dsl.ui.internal.views.game.TokenGameView;
import net.iic.dsl.ui.internal.views.run.Replay;
import net.iic.dsl.ui.internal.views.trace.Explorer;
import net.iic.dsl.ui.internal.views.trace.Row;
import net.iic.dsl.ui.internal.views.trace.TraceRows;
import net.iic.dsl.ui.internal.views.trace.TraceWriter;
import net.iic.engine.evidence.Trace;
import net.iic.engine.format.EvidenceJson;
import net.iic.engine.format.TextFiles;
import net.iic.engine.model.Model;
import net.iic.engine.model.Property;

/** The trace explorer: a summary, the controls, and the table. */
final class TracePane {
    private final IWorkbenchPage page;
    private final FollowedNet followed;
    private final Stage.Role role;
    private final Composite control;
    private final Label summary;
    private final TraceBar bar;
    private final Composite frame;
    private final List<IAction> actions;
    private final Background replaying;
    private final Background copying;
    private Model model;
    private Trace trace;
    /** Null, like the rows and the table, until the trace has been replayed. */
    private Explorer explorer;
    private TraceRows rows;
    private Table table;
    private int selected;

    TracePane(Composite parent, IWorkbenchPage page, FollowedNet followed, Stage.Role role) {
        this.page = page;
        this.followed = followed;
        this.role = role;
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(control);
        summary = Widgets.paragraph(control);
        bar = new TraceBar(control, this::chooseColumns, this::rebuild, this::refold);
        Widgets.setShown(bar.control(), false);
        frame = new Composite(control, SWT.NONE);
        frame.setLayout(new FillLayout());
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(frame);
        actions = List.of(Widgets.action("Previous Step", "views/previous", () -> step(-1)),
                Widgets.action("Next Step", "views/next", () -> step(1)),
                Widgets.action("Play from This Step", "game", this::play),
                Widgets.action("Copy as Text", "views/copy", this::copy),
                Widgets.action("Export as CSV…", "views/csv", () -> export(TraceFormat.CSV)),
                Widgets.action("Export as JSON…", "views/json", () -> export(TraceFormat.JSON)));
        ToolBarManager tools = new ToolBarManager(SWT.FLAT);
        actions.forEach(tools::add);
        tools.createControl(bar.control());
        control.addDisposeListener(event -> tools.dispose());
        replaying = new Background(control, "Replaying the trace", failure -> Widgets.say(summary, failure));
        copying = new Background(control, "Copying the trace", failure -> Widgets.say(summary, failure));
    }

    Control control() {
        return control;
    }

    /** Opens a trace at its last step, unless it is open already. */
    void show(Model nextModel, Property property, Trace next) {
        if (next != trace) {
            clear();
            trace = next;
            Widgets.say(summary, "Replaying the trace…");
            boolean fold = bar.foldsLoops();
            replaying.run(cancellation -> {
                if (next.length() == Long.MAX_VALUE) {
                    return Optional.<Opened>empty();
                }
                Replay replay = new Replay(nextModel.net(), next, cancellation);
                return Optional.of(new Opened(new Explorer(replay, property), rowsOf(replay, fold)));
            }, opened -> opened.ifPresentOrElse(this::open, () -> Widgets.say(summary,
                    "The trace has more steps than can be numbered. “iic check” prints it with its loops.")));
        }
        model = nextModel;
    }

    /** Lets go of the trace. */
    void clear() {
        if (trace == null) {
            return;
        }
        replaying.cancel();
        trace = null;
        explorer = null;
        rows = null;
        replaceTable(null);
        Widgets.setShown(bar.control(), false);
        role.show(Optional.empty());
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
        Replay replay = explorer.replay();
        List<Node> columns = bar.columns();
        Exports.write(file, cancellation -> TextFiles.write(file, true, out -> {
            if (format == TraceFormat.CSV) {
                new TraceWriter(shown.explorer(), shown.rows(), cancellation).writeCsv(columns, out);
            } else {
                EvidenceJson.write(replay.trace(), replay.net(), out);
                out.write('\n');
            }
        }));
    }

    private void export(TraceFormat format) {
        Exports.choose(control.getShell(), followed.file(), format.name().toLowerCase(Locale.ROOT))
                .ifPresent(file -> export(format, file));
    }

    private static TraceRows rowsOf(Replay replay, boolean fold) {
        return fold ? TraceRows.folded(replay.steps()) : TraceRows.unfolded(replay.steps());
    }

    private void open(Opened opened) {
        explorer = opened.explorer();
        rows = opened.rows();
        selected = rows.size() - 1;
        Widgets.say(summary, explorer.summary());
        Widgets.setShown(bar.control(), true);
        chooseColumns();
        announce();
    }

    private void chooseColumns() {
        if (explorer != null) {
            bar.chooseColumns(explorer);
            rebuild();
        }
    }

    private void refold() {
        Replay replay = explorer.replay();
        boolean fold = bar.foldsLoops();
        replaying.run(cancellation -> rowsOf(replay, fold), next -> {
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
        role.show(Optional.of(explorer.moment(rows.get(selected))));
    }

    private void play() {
        TokenGameView.show(page, Game.from(model, explorer.replay(), rows.get(selected).to()));
    }

    private record Opened(Explorer explorer, TraceRows rows) {
    }
}
