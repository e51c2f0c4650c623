package net.iic.dsl.ui.internal.views.game;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import net.iic.diagram.internal.graph.Node;
import net.iic.dsl.ui.internal.Icons;
import net.iic.dsl.ui.internal.Plugin;
import net.iic.dsl.ui.internal.Theme;
import net.iic.dsl.ui.internal.UiUpdate;
import net.iic.dsl.ui.internal.views.FollowedNet;
import net.iic.dsl.ui.internal.views.Stage;
import net.iic.dsl.ui.internal.views.Widgets;
import net.iic.dsl.ui.internal.views.run.Words;
import net.iic.engine.model.Model;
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
    private FollowedNet followed;
    private Stage.Role role;
    private Player player;
    private Label sign;
    private Label news;
    private SashForm panes;
    private Table enabled;
    private StatePane state;
    private Table history;
    private Model model;
    private Board board;

    /** Brings the view to the front, and lets the user carry on with a game of the active editor's net. */
    public static void show(IWorkbenchPage page, Game game) {
        try {
            if (page.showView(ID) instanceof TokenGameView view) {
                // A view that was just made finds its editor in the next turn of the event loop, and starts a game.
                new UiUpdate(view.panes.getDisplay(), () -> {
                    if (!view.panes.isDisposed()) {
                        view.player.play(earlier -> game);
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
        enabled = Widgets.table(panes, List.of("Enabled"), 1);
        Widgets.onFill(enabled, () -> board.enabled().size(), this::fillEnabled);
        Widgets.onUse(enabled, index -> fire(board.enabled().get(index)));
        state = new StatePane(panes, this::play, store -> followed.reveal(board.net(), store));
        history = Widgets.table(panes, List.of("Moves"), 1);
        Widgets.onFill(history, () -> board.history().size(),
                (item, index) -> item.setText(index + 1 + ". " + Widgets.clip(board.history().get(index), LONGEST)));
        panes.setWeights(27, 46, 27);

        IActionBars bars = getViewSite().getActionBars();
        bars.getToolBarManager().add(undo);
        bars.getToolBarManager().add(restart);
        bars.setGlobalActionHandler(ActionFactory.UNDO.getId(), undo);
        player = new Player(parent, this::display, failure -> announce("unknown", failure));
        role = Stage.enter(this);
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
            role.leave();
        }
        super.dispose();
    }

    private void textChanged() {
        Model next = followed.model().orElse(null);
        if (next == null) {
            player.stop();
            undo.setEnabled(false);
            restart.setEnabled(false);
            Widgets.setShown(panes, false);
            announce("game", followed.absence());
            role.show(Optional.empty());
        } else if (next != model) {
            player.play(game -> game == null ? Game.start(next) : game.withModel(next));
        }
        model = next;
    }

    private void play(UnaryOperator<Game> move) {
        if (player.isPlaying()) {
            player.play(move);
        }
    }

    private void fire(Step.Fire proposal) {
        Board asked = board;
        List<Split> splits = Split.of(asked.net(), proposal);
        if (splits.isEmpty()) {
            play(asked.ifSameNet(game -> game.fire(proposal)));
        } else if (new SplitDialog(getSite().getShell(), asked.net(), proposal.transition(), splits).open()
                == Window.OK) {
            play(asked.ifSameNet(game -> game.fire(Split.apply(proposal, splits))));
        }
    }

    private void clickedInDiagram(Node node) {
        board.enabled().stream().filter(step -> node.equals(Node.transition(step.transition()))).findFirst()
                .ifPresent(this::fire);
    }

    private void display(Board next) {
        board = next;
        Widgets.setShown(panes, true);
        Widgets.refill(enabled, next.enabled().size());
        state.show(next);
        Widgets.refill(history, next.history().size());
        history.setTopIndex(Math.max(0, next.history().size() - 1));
        undo.setEnabled(next.game().canUndo());
        restart.setEnabled(true);
        announce(!next.broken().isEmpty() ? "violated" : next.goals().isEmpty() ? "game" : "proved",
                next.news().isEmpty() ? "Click an enabled transition, here or in the diagram." : next.news());
        role.show(Optional.of(next.moment(this::clickedInDiagram)));
    }

    private void announce(String icon, String text) {
        sign.setImage(Icons.image(icon));
        Widgets.say(news, text);
    }

    private void fillEnabled(TableItem item, int index) {
        Step.Fire step = board.enabled().get(index);
        String losses = step.lost().stream().map(loss -> Words.loss(board.net(), loss))
                .collect(Collectors.joining(", "));
        item.setImage(Icons.image("transition"));
        item.setText(Widgets.clip(board.net().transitions().get(step.transition()).label()
                + (step.moves().isEmpty() ? "" : "…") + (losses.isEmpty() ? "" : " (after " + losses + ")"), LONGEST));
    }
}
