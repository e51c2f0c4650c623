package net.iic.dsl.ui.internal.views.game;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import net.iic.diagram.Node;
import net.iic.diagram.Palette;
import net.iic.dsl.internal.report.NetText;
import net.iic.dsl.internal.report.Wording;
import net.iic.dsl.ui.internal.Icons;
import net.iic.dsl.ui.internal.Theme;
import net.iic.dsl.ui.internal.views.Nodes;
import net.iic.dsl.ui.internal.views.Tables;
import net.iic.dsl.ui.internal.views.Widgets;
import net.iic.engine.model.Place;
import net.iic.engine.model.Step;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/** The contents of the places and channels, where the player also chooses initial tokens and loses messages. */
final class StatePane {
    private static final int LONGEST = 200;
    private static final int CONTENTS = 1;
    private static final int OFFER = 2;
    private static final int MOST_MENU_ITEMS = 100;

    private final Table table;
    private final Menu losses;
    private final Consumer<UnaryOperator<Game>> play;
    private GameSnapshot snapshot;

    StatePane(Composite parent, Consumer<UnaryOperator<Game>> play, Consumer<Node> onSelect) {
        this.play = play;
        table = Tables.create(parent, List.of("State", "Contents", ""), 5, 4, 4);
        losses = new Menu(table);
        table.setMenu(losses);
        table.addListener(SWT.MenuDetect, event -> event.doit = table.getSelectionIndex() >= 0
                && listLosses(snapshot.stores().get(table.getSelectionIndex())));
        Tables.onFill(table, () -> snapshot.stores().size(),
                (item, index) -> fill(item, snapshot.stores().get(index)));
        Tables.onUse(table, index -> {
            Node store = snapshot.stores().get(index);
            onSelect.accept(store);
            if (GameSnapshot.isOpen(snapshot.net(), store)) {
                askForTokens(store.index());
            } else if (listLosses(store)) {
                Rectangle row = table.getItem(index).getBounds(OFFER);
                losses.setLocation(table.toDisplay(row.x, row.y + row.height));
                losses.setVisible(true);
            }
        });
    }

    void show(GameSnapshot next) {
        boolean isOtherNet = snapshot != null && snapshot.net() != next.net();
        snapshot = next;
        Tables.refill(table, next.stores().size());
        if (isOtherNet) {
            table.setTopIndex(0);
        }
    }

    private void askForTokens(int index) {
        Place place = snapshot.net().places().get(index);
        InputDialog dialog = new InputDialog(table.getShell(), "Initial Tokens",
                "Restart with this many tokens on " + Widgets.name(place.label()) + ":",
                Long.toString(snapshot.game().initial().get(index)), text -> objection(place, text.strip()));
        GameSnapshot asked = snapshot;
        if (dialog.open() == Window.OK) {
            long tokens = Long.parseLong(dialog.getValue().strip());
            play.accept(asked.ifSameNet(game -> game.withInitial(index, tokens)));
        }
    }

    /** Returns null if a place can start with the number in a text. */
    private static String objection(Place place, String text) {
        long tokens = text.matches("[0-9]{1,18}") ? Long.parseLong(text) : -1;
        return place.least() <= tokens && tokens <= place.most() ? null
                : "Enter a number from " + place.least() + (place.isOpen() ? " up." : " to " + place.most() + ".");
    }

    /** Fills the menu with the messages of a channel, and tells whether there are any. */
    private boolean listLosses(Node store) {
        if (store.kind() != Node.Kind.CHANNEL) {
            return false;
        }
        int channel = store.index();
        List.of(losses.getItems()).forEach(MenuItem::dispose);
        GameSnapshot asked = snapshot;
        List<Integer> contents = snapshot.game().state().contents(channel);
        List<String> names = snapshot.net().channels().get(channel).messages();
        for (int position = 0; position < Math.min(contents.size(), MOST_MENU_ITEMS); position++) {
            Step.Loss loss = new Step.Loss(channel, position, contents.get(position));
            MenuItem item = new MenuItem(losses, SWT.PUSH);
            item.setText("Lose " + Widgets.name(names.get(loss.message()))
                    + (position == 0 ? " at the head" : " at position " + (position + 1)));
            item.addListener(SWT.Selection, event -> play.accept(asked.ifSameNet(game -> game.lose(loss))));
        }
        return !contents.isEmpty();
    }

    private void fill(TableItem item, Node store) {
        boolean isChannel = store.kind() == Node.Kind.CHANNEL;
        Palette palette = Theme.palette(table);
        item.setImage(Icons.image(isChannel ? "channel" : "place"));
        NetText text = snapshot.game().text();
        item.setText(Widgets.clip(text.label(Nodes.element(store)), LONGEST));
        item.setText(CONTENTS, Widgets.clip(text.contents(snapshot.game().state(), Nodes.element(store)), LONGEST));
        item.setForeground(OFFER, Theme.colour(palette.read()));
        if (GameSnapshot.isOpen(snapshot.net(), store)) {
            item.setText(OFFER, "starts with " + Wording.number(snapshot.game().initial().get(store.index())) + "…");
        } else if (isChannel && !snapshot.game().state().contents(store.index()).isEmpty()) {
            item.setText(OFFER, "lose a message…");
        }
        snapshot.overlay().accentOf(store, palette).ifPresent(accent -> {
            item.setBackground(CONTENTS, Theme.colour(accent.fill()));
            item.setFont(CONTENTS, JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        });
    }
}
