package net.iic.engine.internal.format.spec;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

import net.iic.engine.internal.format.text.Identifiers;
import net.iic.engine.internal.format.text.Losses;
import net.iic.engine.internal.format.text.Texts;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.model.Transition;

/**
 * Rewrites a net so that mist gives its rules their literal meaning.
 *
 * <p>mist first adds a rule's constants, and then empties into each variable the others that its update names, one
 * update after another. So it does not empty a variable that no update names: a reset here moves the tokens to a sink.
 * And it goes wrong if a constant belongs after the transfers, or one transfer fills what another empties: such a
 * transition is cut into stages, which hold a lock that every other rule and the target ask for. Nothing makes mist
 * copy tokens.
 */
final class MistForm {
    private final List<Place> places;
    private final List<Transition> transitions = new ArrayList<>();
    private final List<String> staged = new ArrayList<>();
    private final List<String> copying = new ArrayList<>();
    private final Map<Integer, Integer> buffers = new HashMap<>();
    private final Identifiers names;
    private int sink = -1;
    private int lock = -1;

    /** {@code names} hands out the names of new places. Each transfer of the net must have one choice. */
    MistForm(Net net, Identifiers names) {
        this.names = names;
        places = new ArrayList<>(net.places());
        List<Transition> moving = net.transitions().stream().map(this::withoutResets).toList();
        if (moving.stream().anyMatch(transition -> !copies(transition) && needsStages(transition))) {
            lock = addPlace("between_steps", 1);
        }
        for (Transition transition : moving) {
            if (copies(transition)) {
                copying.add(transition.name());
            }
            if (!copies(transition) && needsStages(transition)) {
                addStages(transition);
            } else {
                transitions.add(lock < 0 ? transition
                        : rest(front(transition, transition.consume()).atLeast(lock, 1), transition,
                                transition.transfers()));
            }
        }
    }

    /** Returns the places of the net, and after them the new ones. */
    List<Place> places() {
        return places;
    }

    /** Returns the rules; the stages of a transition all have its name. */
    List<Transition> transitions() {
        return transitions;
    }

    /** Returns the tokens that tell a state of the net from one between two stages. */
    Tokens atRest() {
        return lock < 0 ? Tokens.NONE : Tokens.of(lock, 1);
    }

    void noteLosses(Losses losses) {
        if (sink >= 0) {
            losses.add("mist cannot empty a variable, so resets move their tokens to the new variable "
                    + Texts.quote(places.get(sink).name()));
        }
        losses.note("mist cannot do in one rule what these transitions do, so each takes several rules and new "
                + "variables, which keeps the verdict but lengthens traces: ", staged.stream());
        losses.note("mist moves tokens where these transitions copy them, so it can give another verdict: ",
                copying.stream());
    }

    private Transition withoutResets(Transition transition) {
        if (transition.transfers().isEmpty()) {
            return transition;
        }
        Tokens consumed = transition.consume();
        List<Transfer> transfers = new ArrayList<>();
        for (Transfer transfer : transition.transfers()) {
            if (transfer.isReset()) {
                sink = sink < 0 ? addPlace("discarded", 0) : sink;
                transfers.add(Transfer.to(transfer.source(), sink));
                consumed = consumed.with(transfer.source(), 0);
            } else if (!transfer.equals(Transfer.to(transfer.source(), transfer.source()))) {
                transfers.add(transfer);
            }
        }
        return rest(front(transition, consumed), transition, transfers);
    }

    private static boolean copies(Transition transition) {
        return transition.transfers().stream().map(transfer -> transfer.choices().get(0))
                .anyMatch(image -> image.size() > 1 || image.count(0) > 1);
    }

    private static boolean needsStages(Transition transition) {
        if (transition.transfers().isEmpty()) {
            return false;
        }
        return isChain(transition) || Update.of(transition).stream().anyMatch(update -> update.summands().isEmpty()
                ? update.constant() != 0
                : update.summands().size() > 1 && transition.guard().get(update.variable()) < -update.constant());
    }

    private static boolean isChain(Transition transition) {
        Set<Integer> sources = transition.transfers().stream().map(Transfer::source).collect(Collectors.toSet());
        return transition.transfers().stream().anyMatch(transfer -> sources.contains(targetOf(transfer)));
    }

    private static int targetOf(Transfer transfer) {
        return transfer.choices().get(0).place(0);
    }

    /** Takes the tokens, then transfers, by way of buffers if it must, and last adds tokens. */
    private void addStages(Transition transition) {
        staged.add(transition.name());
        int stage = addPlace(transition.label() + "_taken", 0);
        transitions.add(front(transition, transition.consume()).consume(lock, 1).produce(stage, 1).build());
        List<Transfer> transfers = transition.transfers();
        if (isChain(transition)) {
            stage = addStage(transition, stage, "_buffered",
                    transfers.stream().map(each -> Transfer.to(each.source(), bufferOf(each.source()))).toList());
            transfers = transfers.stream().map(each -> Transfer.to(bufferOf(each.source()), targetOf(each))).toList();
        }
        stage = addStage(transition, stage, "_moved", transfers);
        transitions.add(rest(named(transition).consume(stage, 1).produce(lock, 1), transition, List.of()));
    }

    private int addStage(Transition transition, int before, String suffix, List<Transfer> transfers) {
        int after = addPlace(transition.label() + suffix, 0);
        Transition.Builder stage = named(transition).consume(before, 1).produce(after, 1);
        transfers.forEach(stage::transfer);
        transitions.add(stage.build());
        return after;
    }

    private int bufferOf(int place) {
        return buffers.computeIfAbsent(place, source -> addPlace(places.get(source).label() + "_buffer", 0));
    }

    private int addPlace(String wish, long tokens) {
        places.add(Place.exactly(names.fresh(wish), tokens));
        return places.size() - 1;
    }

    private static Transition.Builder named(Transition transition) {
        return Transition.named(transition.name()).label(transition.label());
    }

    /** Starts a copy of a transition with its guards, and with what it is to consume. */
    private static Transition.Builder front(Transition transition, Tokens consumed) {
        Transition.Builder copy = named(transition).atLeast(transition.guard());
        transition.atMost().forEach(ceiling -> copy.atMost(ceiling.place(), ceiling.most()));
        for (int entry = 0; entry < consumed.size(); entry++) {
            copy.consume(consumed.place(entry), consumed.count(entry));
        }
        return copy;
    }

    /** Ends a copy with some transfers, and with what the transition does after its own. */
    private static Transition rest(Transition.Builder copy, Transition transition, List<Transfer> transfers) {
        transfers.forEach(copy::transfer);
        for (int entry = 0; entry < transition.withdraw().size(); entry++) {
            copy.withdraw(transition.withdraw().place(entry), transition.withdraw().count(entry));
        }
        for (int entry = 0; entry < transition.produce().size(); entry++) {
            copy.produce(transition.produce().place(entry), transition.produce().count(entry));
        }
        return copy.build();
    }
}
