package net.iic.dsl.ui.internal.views.game;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import net.iic.diagram.Node;
import net.iic.dsl.internal.report.Firing;
import net.iic.dsl.internal.report.NetText;
import net.iic.dsl.internal.report.Replay;
import net.iic.dsl.internal.report.Wording;
import net.iic.dsl.ui.internal.views.Nodes;
import net.iic.engine.Overview;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Simulator;
import net.iic.engine.model.Specification;
import net.iic.engine.model.Step;
import net.iic.engine.model.Tokens;

/**
 * One position of the token game, and the way there. Immutable: a move returns a new game, and a move that is not
 * possible returns the same one. All semantics are the {@link Simulator}'s.
 */
public final class Game {
    /** One process shows no interaction, so an open place starts with two. */
    private static final long PROCESSES = 2;

    private final Rules rules;
    private final Tokens initial;
    private final Simulator state;
    private final Origin origin;

    private Game(Rules rules, Tokens initial, Simulator state, Origin origin) {
        this.rules = rules;
        this.initial = initial;
        this.state = state;
        this.origin = origin;
    }

    /** Starts a game in an initial marking. A workflow net without tokens gets one on its source. */
    public static Game start(Specification specification) {
        Net net = Overview.questionsOf(specification.net()).net();
        return start(new Rules(new NetText(net), ClaimMonitor.of(specification)), Tokens.ofDense(net.places().stream()
                .mapToLong(place -> Math.max(place.least(), Math.min(place.most(), PROCESSES))).toArray()));
    }

    private static Game start(Rules rules, Tokens initial) {
        return new Game(rules, initial, new Simulator(rules.text().net(), initial), new Fresh());
    }

    /** Carries on from a position of a trace, with no claims yet; undoing goes back along that trace. */
    public static Game from(Replay replay, long position) {
        return from(new Rules(new NetText(replay.net()), List.of()), replay, position);
    }

    private static Game from(Rules rules, Replay replay, long position) {
        return new Game(rules, replay.trace().initial(), replay.stateAt(position),
                position == 0 ? new Fresh() : new Traced(replay, position));
    }

    public Net net() {
        return text().net();
    }

    /** Returns the words for the net's parts. */
    public NetText text() {
        return rules.text();
    }

    /** Returns the marking that the game started in. */
    public Tokens initial() {
        return initial;
    }

    /** Returns the present state, which the caller must not change. */
    public Simulator state() {
        return state;
    }

    /** Keeps the position if only the claims have changed, and starts afresh if the net has. */
    public Game withSpecification(Specification edited) {
        boolean sameNet = edited.net().equals(net()) || Overview.questionsOf(edited.net()).net().equals(net());
        return sameNet ? new Game(new Rules(text(), ClaimMonitor.of(edited)), initial, state, origin) : start(edited);
    }

    public Game restart() {
        return start(rules, initial);
    }

    /** Restarts with another number of tokens on a place, if its declaration allows that many. */
    public Game withInitial(int index, long tokens) {
        Place place = net().places().get(index);
        return tokens < place.least() || tokens > place.most() ? this : start(rules, initial.with(index, tokens));
    }

    /** Returns a way to fire each transition that can fire, if need be after losing messages. */
    public List<Step.Fire> enabled() {
        return IntStream.range(0, net().transitions().size()).mapToObj(this::propose).flatMap(Optional::stream)
                .toList();
    }

    private Optional<Step.Fire> propose(int transition) {
        try {
            return state.propose(transition);
        } catch (ArithmeticException tooManyTokens) {
            return Optional.empty();
        }
    }

    /** Returns the claims that the present state breaks, and those whose goal it is. */
    List<ClaimMonitor> reached() {
        return rules.monitors().stream().filter(monitor -> state.holds(monitor.states())).toList();
    }

    /**
     * Takes a step.
     *
     * @throws ArithmeticException if a place would get more tokens than can be counted
     */
    public Game fire(Step.Fire step) {
        if (!state.canFire(step)) {
            return this;
        }
        Simulator next = state.copy();
        Firing firing = Firing.take(net(), next, step);
        String notes = firing.notes(text());
        String name = text().transition(step.transition());
        return new Game(rules, initial, next,
                new Played(this, notes.isEmpty() ? name : name + " (" + notes + ")", involved(firing)));
    }

    /** Loses a message, if it is where the loss says. */
    public Game lose(Step.Loss loss) {
        List<Integer> contents = state.contents(loss.channel());
        if (loss.position() >= contents.size() || contents.get(loss.position()) != loss.message()) {
            return this;
        }
        Simulator next = state.copy();
        next.lose(loss.channel(), loss.position());
        return new Game(rules, initial, next,
                new Played(this, text().loss(loss), Set.of(Node.channel(loss.channel()))));
    }

    public boolean canUndo() {
        return !(origin instanceof Fresh);
    }

    public Game undo() {
        if (origin instanceof Played played) {
            return new Game(rules, initial, played.before().state, played.before().origin);
        }
        return origin instanceof Traced traced ? from(rules, traced.replay(), traced.position() - 1) : this;
    }

    /** Describes the moves, oldest first; what was taken over from a trace counts as one. */
    public List<String> history() {
        List<String> moves = new ArrayList<>();
        Origin earlier = origin;
        while (earlier instanceof Played played) {
            moves.add(played.text());
            earlier = played.before().origin;
        }
        if (earlier instanceof Traced traced) {
            moves.add("the trace up to step " + Wording.number(traced.position()));
        }
        Collections.reverse(moves);
        return moves;
    }

    /** Returns the transition of the last move, if it has one, and then what that move changed. */
    public Set<Node> lastMove() {
        if (origin instanceof Traced traced) {
            long before = traced.position() - 1;
            return involved(Firing.take(net(), traced.replay().stateAt(before), traced.replay().firingAt(before)));
        }
        return origin instanceof Played played ? played.involved() : Set.of();
    }

    private static Set<Node> involved(Firing firing) {
        Set<Node> nodes = new LinkedHashSet<>(List.of(Node.transition(firing.step().transition())));
        nodes.addAll(Nodes.of(firing.changed()));
        return nodes;
    }

    /** What stays the same from move to move. */
    private record Rules(NetText text, List<ClaimMonitor> monitors) {
    }

    /** How a position came about. */
    private sealed interface Origin {
    }

    private record Fresh() implements Origin {
    }

    private record Traced(Replay replay, long position) implements Origin {
    }

    private record Played(Game before, String text, Set<Node> involved) implements Origin {
    }
}
