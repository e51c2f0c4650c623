package net.iic.dsl.ui.internal.views.game;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.iic.diagram.Node;
import net.iic.diagram.Overlay;
import net.iic.dsl.internal.report.Contributors;
import net.iic.dsl.internal.report.Wait;
import net.iic.dsl.internal.report.Wording;
import net.iic.dsl.ui.internal.views.Nodes;
import net.iic.dsl.ui.internal.views.SelectedState;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Step;

/**
 * All that is shown of a game, worked out off the UI thread because it takes a pass over the whole net.
 *
 * @param stores the rows of the state: the channels, the open places, and of the others those that hold tokens or
 *     have just lost them; in a small net, all places
 * @param waits what each transition waits for, if none is enabled
 * @param broken the claims that the state breaks
 * @param goals the {@code possible} claims that the state satisfies
 */
record GameSnapshot(Game game, List<Step.Fire> enabled, List<Wait> waits, List<String> history, List<Node> stores,
        List<ClaimMonitor> broken, List<ClaimMonitor> goals, Overlay overlay, List<Node> focus) {
    private static final int FEW_PLACES = 30;
    private static final int MOST_NAMES = 3;
    private static final int MOST_IN_FOCUS = 30;

    static GameSnapshot of(Game game) {
        List<Step.Fire> enabled = game.enabled();
        List<Wait> waits = enabled.isEmpty() ? Wait.all(game.text(), game.state()) : List.of();
        List<ClaimMonitor> reached = game.reached();
        List<ClaimMonitor> goals = reached.stream().filter(ClaimMonitor::isGoal).toList();
        List<ClaimMonitor> broken = reached.stream().filter(monitor -> !monitor.isGoal()).toList();
        Set<Node> lastMove = game.lastMove();
        List<Node> fireable = enabled.stream().map(step -> Node.transition(step.transition())).toList();
        Set<Node> green = new HashSet<>(fireable);
        green.addAll(contributors(goals, game));
        List<Node> focus = new ArrayList<>(lastMove.stream().limit(1).toList());
        focus.addAll(fireable.subList(0, Math.min(fireable.size(), MOST_IN_FOCUS)));
        return new GameSnapshot(game, enabled, waits, game.history(), stores(game, lastMove), broken, goals,
                new Overlay(Optional.of(game.state()), lastMove, green, contributors(broken, game), Set.of()),
                focus);
    }

    Net net() {
        return game.net();
    }

    /** Says what is broken, what is reached, and whether the game is stuck; empty if none of these. */
    String news() {
        List<String> sentences = new ArrayList<>();
        if (!broken.isEmpty()) {
            sentences.add("This state breaks " + names(broken) + ".");
        }
        if (!goals.isEmpty()) {
            sentences.add("This state reaches " + names(goals) + ".");
        }
        if (enabled.isEmpty()) {
            sentences.add("No transition can fire.");
        }
        return String.join(" ", sentences);
    }

    SelectedState state(Consumer<Node> onClick) {
        String caption = "Token game: " + (news().isEmpty() ? "click a green transition" : news());
        return new SelectedState(net(), overlay, focus, caption.replaceAll("\\.$", ""), onClick);
    }

    /** Guards a move that was chosen on this snapshot against the net having been edited since. */
    UnaryOperator<Game> ifSameNet(UnaryOperator<Game> move) {
        return present -> present.net().equals(net()) ? move.apply(present) : present;
    }

    /** Tells whether the player may choose how many tokens a place starts with. */
    static boolean isOpen(Net net, Node store) {
        if (store.kind() != Node.Kind.PLACE) {
            return false;
        }
        Place place = net.places().get(store.index());
        return place.most() > place.least();
    }

    private static String names(List<ClaimMonitor> claims) {
        return Wording.list(claims.stream().map(ClaimMonitor::name).toList(), MOST_NAMES);
    }

    private static Set<Node> contributors(List<ClaimMonitor> claims, Game game) {
        return Nodes.of(claims.stream()
                .flatMap(claim -> Contributors.of(game.net(), claim.states(), game.state()).stream()).toList());
    }

    private static List<Node> stores(Game game, Set<Node> lastMove) {
        Net net = game.net();
        List<Node> stores = new ArrayList<>(IntStream.range(0, net.channels().size()).mapToObj(Node::channel).toList());
        IntStream.range(0, net.places().size()).mapToObj(Node::place)
                .filter(place -> net.places().size() <= FEW_PLACES || isOpen(net, place) || lastMove.contains(place)
                        || game.state().tokens(place.index()) > 0)
                .sorted(Comparator.comparing(place -> !isOpen(net, place))).forEach(stores::add);
        return stores;
    }
}
