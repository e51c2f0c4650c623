package net.iic.dsl.ui.internal.views.game;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import net.iic.diagram.Node;
import net.iic.dsl.Element;
import net.iic.dsl.internal.report.NetText;
import net.iic.dsl.internal.report.Wait;
import net.iic.dsl.ui.internal.Icons;
import net.iic.dsl.ui.internal.Plugin;
import net.iic.dsl.ui.internal.Theme;
import net.iic.dsl.ui.internal.UiUpdate;
import net.iic.dsl.ui.internal.verification.SourceFile;
import net.iic.dsl.ui.internal.views.FollowedNet;
import net.iic.dsl.ui.internal.views.Nodes;
import net.iic.dsl.ui.internal.views.StateSelection;
import net.iic.dsl.ui.internal.views.Tables;
import net.iic.dsl.ui.internal.views.Widgets;
import net.iic.engine.model.Specification;
import net.iic.engine.model.Step;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.statushandlers.StatusManager;

/** Lets the user fire the transitions of the active editor's net by hand. */
public final class TokenGameView extends ViewPart {
    public static final String ID = Plugin.ID + ".game";

    private static final int LONGEST = 200;

    private final IAction undo = Widgets.action("Undo Move", "views/undo", () -> play(Game::undo));
    private final IAction restart = Widgets.action("Restart", "views/restart", () -> play(Game::restart));
    /** The games of the editors that are not in front. Each lasts as long as its editor is open. */
    private final Map<SourceFile, Game> paused = new HashMap<>();
    private FollowedNet followed;
    private StateSelection.Provider states;
    private MoveQueue moves;
    private Label sign;
    private Label news;
    private SashForm panes;
    private Table enabled;
    private StatePane state;
    private Table history;
    private Optional<SourceFile> file = Optional.empty();
    private Specification specification;
    private GameSnapshot snapshot;

    /** Brings the view to the front, and lets the user carry on with a game of the active editor's net. */
    public static void show(IWorkbenchPage page, Game game) {
        try {
            if (page.showView(ID) instanceof TokenGameView view) {
                // A view that was just made finds its editor in the next turn of the event loop, and starts a game.
                new UiUpdate(view.panes.getDisplay(), () -> {
                    Specification claims = view.specification;
                    if (!view.panes.isDisposed() && claims != null) {
                        view.moves.play(earlier -> game.withSpecification(claims));
                    }
                }).request();
            }
        } catch (PartInitException failure) {
            StatusManager.getManager().handle(failure.getStatus(), StatusManager.SHOW);
        }
    }

    @Override
    public void createPartControl(Composite parent) {
        Widgets.bindKeys(this);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        Composite banner = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(banner);
        GridLayoutFactory.fillDefaults().numColumns(2).margins(6, 4).applyTo(banner);
        sign = new Label(banner, SWT.NONE);
        news = Widgets.paragraph(banner);
        panes = new SashForm(parent, SWT.HORIZONTAL | SWT.SMOOTH);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(panes);
        enabled = Tables.create(panes, List.of("Enabled"), 1);
        Tables.onFill(enabled, () -> snapshot.enabled().size() + snapshot.waits().size(), this::fillTransition);
        Tables.onUse(enabled, this::use);
        state = new StatePane(panes, this::play, store -> followed.reveal(snapshot.net(), Nodes.element(store)));
        history = Tables.create(panes, List.of("Moves"), 1);
        Tables.onFill(history, () -> snapshot.history().size(),
                (item, index) -> item.setText(index + 1 + ". " + Widgets.clip(snapshot.history().get(index), LONGEST)));
        panes.setWeights(36, 40, 24);

        IActionBars bars = getViewSite().getActionBars();
        bars.getToolBarManager().add(undo);
        bars.getToolBarManager().add(restart);
        bars.setGlobalActionHandler(ActionFactory.UNDO.getId(), undo);
        moves = new MoveQueue(parent, this::display, failure -> announce("unknown", failure));
        states = StateSelection.register(this);
        followed = new FollowedNet(getSite().getPage(), this::textChanged);
        textChanged();
        Theme.keepReadable(parent);
    }

    @Override
    public void setFocus() {
        if (!enabled.setFocus()) {
            news.getParent().setFocus();
        }
    }

    @Override
    public void dispose() {
        if (followed != null) {
            followed.dispose();
            states.dispose();
        }
        super.dispose();
    }

    private void textChanged() {
        if (!followed.file().equals(file)) {
            moves.stop().ifPresent(game -> file.ifPresent(left -> paused.put(left, game)));
            file = followed.file();
            specification = null;
        }
        paused.keySet().removeIf(followed::isClosed);
        Specification next = followed.specification().orElse(null);
        if (next == null) {
            moves.stop();
            undo.setEnabled(false);
            restart.setEnabled(false);
            Widgets.setShown(panes, false);
            announce("game", followed.absence());
            states.show(Optional.empty());
        } else if (next != specification) {
            Optional<Game> resumed = file.map(paused::remove);
            moves.play(game -> Optional.ofNullable(game).or(() -> resumed)
                    .map(earlier -> earlier.withSpecification(next)).orElseGet(() -> Game.start(next)));
        }
        specification = next;
    }

    private void play(UnaryOperator<Game> move) {
        if (moves.isPlaying()) {
            moves.play(move);
        }
    }

    private void use(int row) {
        if (snapshot.waits().isEmpty()) {
            fire(snapshot.enabled().get(row));
        } else {
            int transition = snapshot.waits().get(row).transition();
            followed.reveal(snapshot.net(), new Element(Element.Kind.TRANSITION, transition));
        }
    }

    private void fire(Step.Fire proposal) {
        GameSnapshot asked = snapshot;
        List<Split> splits = Split.of(asked.net(), proposal);
        if (splits.isEmpty()) {
            play(asked.ifSameNet(game -> game.fire(proposal)));
        } else if (new SplitDialog(getSite().getShell(), asked.game().text(), proposal.transition(), splits).open()
                == Window.OK) {
            play(asked.ifSameNet(game -> game.fire(Split.apply(proposal, splits))));
        }
    }

    private void clickedInDiagram(Node node) {
        snapshot.enabled().stream().filter(step -> node.equals(Node.transition(step.transition()))).findFirst()
                .ifPresent(this::fire);
    }

    private void display(GameSnapshot next) {
        snapshot = next;
        Widgets.setShown(panes, true);
        enabled.getColumn(0).setText(next.waits().isEmpty() ? "Enabled" : "Waiting");
        Tables.refill(enabled, next.enabled().size() + next.waits().size());
        state.show(next);
        Tables.refill(history, next.history().size());
        history.setTopIndex(Math.max(0, next.history().size() - 1));
        undo.setEnabled(next.game().canUndo());
        restart.setEnabled(true);
        announce(!next.broken().isEmpty() ? "violated" : next.goals().isEmpty() ? "game" : "proved",
                next.news().isEmpty() ? "Click an enabled transition, here or in the diagram." : next.news());
        states.show(Optional.of(next.state(this::clickedInDiagram)));
    }

    private void announce(String icon, String text) {
        sign.setImage(Icons.image(icon));
        Widgets.say(news, text);
    }

    private void fillTransition(TableItem item, int row) {
        NetText text = snapshot.game().text();
        item.setImage(Icons.image("transition"));
        if (!snapshot.waits().isEmpty()) {
            Wait wait = snapshot.waits().get(row);
            item.setText(Widgets.clip(text.transition(wait.transition()) + " " + wait.text(), LONGEST));
            return;
        }
        Step.Fire step = snapshot.enabled().get(row);
        String losses = step.lost().stream().map(text::loss).collect(Collectors.joining(", "));
        item.setText(Widgets.clip(text.transition(step.transition()) + (step.moves().isEmpty() ? "" : "…")
                + (losses.isEmpty() ? "" : " (after " + losses + ")"), LONGEST));
    }
}
