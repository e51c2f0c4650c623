package net.iic.engine.internal.net;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;

import net.iic.engine.internal.run.Budget;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Word;

/**
 * Finds the only rules that matter to a state: a predecessor can escape the state's upward closure only along a rule
 * that adds to one of its places, or sends the last message of one of its channels.
 */
public final class Producers {
    private final List<Rule> rules;
    private final int[][] byPlace;
    private final List<List<Rule>> byMessage = new ArrayList<>();
    private final CompiledNet net;

    /** Indexes some of the rules of a net; they are reported in this order, place by place. */
    public Producers(CompiledNet net, List<Rule> rules, Budget budget) {
        this.rules = rules;
        byPlace = PlaceIndex.of(net.places(), rules, Rule::fed, budget);
        this.net = net;
        for (int message = 0; message < net.messages(); message++) {
            byMessage.add(new ArrayList<>(0));
        }
        for (int position = 0; position < rules.size() && !byMessage.isEmpty(); position++) {
            for (Word word : rules.get(position).transition().sends()) {
                for (int message : new HashSet<>(word.messages())) {
                    byMessage.get(net.messageIndex(word.channel(), message)).add(rules.get(position));
                }
            }
        }
    }

    /** Starts a walk over the rules that feed a state. */
    public Cursor of(NetState state) {
        return new Cursor(state);
    }

    /** Visits each rule once, at the first place or channel of the state that it feeds. */
    public final class Cursor {
        private final Tokens tokens;
        private final List<Word> words;
        private int slot;
        private int position;

        private Cursor(NetState state) {
            tokens = state.tokens();
            words = state.words();
        }

        /** Returns the next rule, or null after the last. */
        public Rule next() {
            for (; slot < tokens.size(); slot++, position = 0) {
                int[] candidates = byPlace[tokens.place(slot)];
                while (position < candidates.length) {
                    Rule rule = rules.get(candidates[position++]);
                    if (slot == 0 || !feedsPlaceBefore(rule, tokens.place(slot))) {
                        return rule;
                    }
                }
            }
            for (; slot < tokens.size() + words.size(); slot++, position = 0) {
                Word word = words.get(slot - tokens.size());
                int channel = word.channel();
                List<Rule> senders = byMessage.get(net.messageIndex(channel, last(word.messages())));
                while (position < senders.size()) {
                    Rule rule = senders.get(position++);
                    if (!feedsPlaceBefore(rule, Integer.MAX_VALUE) && !feedsChannelBefore(rule, channel)) {
                        return rule;
                    }
                }
            }
            return null;
        }

        private boolean feedsPlaceBefore(Rule rule, int place) {
            Tokens fed = rule.fed();
            for (int entry = 0; entry < fed.size() && fed.place(entry) < place; entry++) {
                if (tokens.get(fed.place(entry)) > 0) {
                    return true;
                }
            }
            return false;
        }

        private static int last(List<Integer> messages) {
            return messages.get(messages.size() - 1);
        }

        private boolean feedsChannelBefore(Rule rule, int channel) {
            for (Word sent : rule.transition().sends()) {
                List<Integer> wanted = Subwords.in(words, sent.channel());
                if (sent.channel() < channel && !wanted.isEmpty() && sent.messages().contains(last(wanted))) {
                    return true;
                }
            }
            return false;
        }
    }
}
