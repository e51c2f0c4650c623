package net.iic.dsl.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import net.iic.dsl.Element;
import net.iic.engine.model.Ceiling;
import net.iic.engine.model.Simulator;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transition;
import net.iic.engine.model.Word;

/**
 * Why a transition cannot fire in some state.
 *
 * @param transition its index
 * @param stores the places and channels that hold it back
 * @param text such as {@code waits for a token on fork[1]}
 */
public record Wait(int transition, List<Element> stores, String text) {
    private static final int LISTED_NEEDS = 6;

    /**
     * Returns what each transition that cannot fire waits for. Those that have a part of their tokens come first, since
     * they are where processes are stuck.
     */
    public static List<Wait> all(NetText text, Simulator state) {
        List<Wait> started = new ArrayList<>();
        List<Wait> idle = new ArrayList<>();
        for (int transition = 0; transition < text.net().transitions().size(); transition++) {
            Optional<Wait> wait = of(text, state, transition);
            if (wait.isPresent()) {
                (hasSomeOf(text.net().transitions().get(transition).guard(), state) ? started : idle).add(wait.get());
            }
        }
        started.addAll(idle);
        return started;
    }

    private static boolean hasSomeOf(Tokens guard, Simulator state) {
        for (int entry = 0; entry < guard.size(); entry++) {
            if (state.tokens(guard.place(entry)) > 0) {
                return true;
            }
        }
        return false;
    }

    /** Returns what a transition waits for, or nothing if it can fire. */
    public static Optional<Wait> of(NetText text, Simulator state, int transition) {
        Transition rule = text.net().transitions().get(transition);
        List<Element> stores = new ArrayList<>();
        List<String> needs = new ArrayList<>();
        Tokens guard = rule.guard();
        for (int entry = 0; entry < guard.size(); entry++) {
            int place = guard.place(entry);
            if (state.tokens(place) < guard.count(entry)) {
                stores.add(new Element(Element.Kind.PLACE, place));
                needs.add(tokens(guard.count(entry)) + " on " + text.place(place) + holding(state, place));
            }
        }
        for (Ceiling ceiling : rule.atMost()) {
            if (state.tokens(ceiling.place()) > ceiling.most()) {
                stores.add(new Element(Element.Kind.PLACE, ceiling.place()));
                needs.add((ceiling.most() == 0 ? "no token" : "at most " + Wording.plainCount(ceiling.most(), "token"))
                        + " on " + text.place(ceiling.place()) + holding(state, ceiling.place()));
            }
        }
        for (Word word : rule.receives()) {
            if (!word.occursIn(state.contents(word.channel()))) {
                Element channel = new Element(Element.Kind.CHANNEL, word.channel());
                stores.add(channel);
                needs.add(String.join(" then ", text.messages(word.channel(), word.messages())) + " in "
                        + text.label(channel));
            }
        }
        if (needs.isEmpty() && !rule.withdraw().isEmpty() && state.propose(transition).isEmpty()) {
            for (int entry = 0; entry < rule.withdraw().size(); entry++) {
                stores.add(new Element(Element.Kind.PLACE, rule.withdraw().place(entry)));
            }
            needs.add(text.sum(rule.withdraw()) + " after its transfers");
        }
        return needs.isEmpty() ? Optional.empty()
                : Optional.of(new Wait(transition, stores, "waits for " + Wording.list(needs, LISTED_NEEDS)));
    }

    private static String tokens(long count) {
        return count == 1 ? "a token" : count + " tokens";
    }

    private static String holding(Simulator state, int place) {
        return state.tokens(place) == 0 ? "" : " (it has " + state.tokens(place) + ")";
    }
}
