package net.iic.dsl.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

import net.iic.dsl.Element;
import net.iic.engine.model.Net;
import net.iic.engine.model.Simulator;
import net.iic.engine.model.Step;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.model.Transition;
import net.iic.engine.model.Word;

/**
 * A step that was taken, and what came of it.
 *
 * @param step what was fired
 * @param moves where transferred tokens went
 * @param changed the places and channels whose contents differ afterwards
 * @param gains for each changed place, by its index, the tokens that it gained; negative for a loss
 */
public record Firing(Step.Fire step, List<Step.Move> moves, Set<Element> changed, Map<Integer, Long> gains) {
    /** Fires a step in {@code state}, in time that does not depend on the size of the net. */
    public static Firing take(Net net, Simulator state, Step.Fire step) {
        Transition transition = net.transitions().get(step.transition());
        Map<Integer, Long> tokens = new LinkedHashMap<>();
        note(transition.consume(), state, tokens);
        note(transition.withdraw(), state, tokens);
        note(transition.produce(), state, tokens);
        for (Transfer transfer : transition.transfers()) {
            tokens.put(transfer.source(), state.tokens(transfer.source()));
            transfer.choices().forEach(choice -> note(choice, state, tokens));
        }
        Map<Integer, List<Integer>> queues = new LinkedHashMap<>();
        transition.receives().forEach(word -> queues.put(word.channel(), state.contents(word.channel())));
        transition.sends().forEach(word -> queues.put(word.channel(), state.contents(word.channel())));
        step.lost().forEach(loss -> queues.put(loss.channel(), state.contents(loss.channel())));

        List<Step.Move> moves = state.fire(step).stream().filter(move -> move.count() > 0)
                .sorted(Comparator.comparingInt(Step.Move::source).thenComparingInt(Step.Move::choice)).toList();

        tokens.replaceAll((place, before) -> state.tokens(place) - before);
        tokens.values().removeIf(gain -> gain == 0);
        Set<Element> changed = new LinkedHashSet<>();
        tokens.keySet().forEach(place -> changed.add(new Element(Element.Kind.PLACE, place)));
        queues.forEach((channel, before) -> {
            if (!before.equals(state.contents(channel))) {
                changed.add(new Element(Element.Kind.CHANNEL, channel));
            }
        });
        return new Firing(step, moves, changed, tokens);
    }

    private static void note(Tokens places, Simulator state, Map<Integer, Long> tokens) {
        for (int entry = 0; entry < places.size(); entry++) {
            tokens.put(places.place(entry), state.tokens(places.place(entry)));
        }
    }

    /** Says what the step did, first what it took and then what it gave: {@code idle -1, busy +1, wire +req}. */
    public String effect(NetText text, int most) {
        Transition transition = text.net().transitions().get(step.transition());
        List<String> taken = new ArrayList<>();
        List<String> given = new ArrayList<>();
        gains.forEach((place, gain) -> (gain < 0 ? taken : given).add(text.gain(place, gain)));
        transition.receives().forEach(word -> taken.add(traffic(text, word, " -")));
        transition.sends().forEach(word -> given.add(traffic(text, word, " +")));
        taken.addAll(given);
        return taken.isEmpty() ? "no change" : Wording.list(taken, most);
    }

    private static String traffic(NetText text, Word word, String sign) {
        return text.net().channels().get(word.channel()).name() + sign
                + String.join(sign, text.messages(word.channel(), word.messages()));
    }

    /** Says which messages were lost and where transferred tokens went; empty if there is nothing to say. */
    public String notes(NetText text) {
        List<String> notes = new ArrayList<>();
        step.lost().forEach(loss -> notes.add(text.loss(loss)));
        moves.forEach(move -> notes.add(text.move(step.transition(), move)));
        return String.join("; ", notes);
    }
}
