package net.iic.engine.internal.net;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

import net.iic.engine.internal.run.Budget;
import net.iic.engine.model.Transition;
import net.iic.engine.model.Word;

/** The contents of lossy channels under the subword order. Lists have no empty word, and are sorted by channel. */
final class Subwords {
    private Subwords() {
    }

    static List<Integer> in(List<Word> words, int channel) {
        for (int index = 0; index < words.size(); index++) {
            if (words.get(index).channel() == channel) {
                return words.get(index).messages();
            }
        }
        return List.of();
    }

    static List<Word> with(List<Word> words, int channel, List<Integer> messages) {
        List<Word> changed = new ArrayList<>(words.size() + 1);
        int next = 0;
        for (; next < words.size() && words.get(next).channel() < channel; next++) {
            changed.add(words.get(next));
        }
        if (!messages.isEmpty()) {
            changed.add(new Word(channel, messages));
        }
        for (; next < words.size(); next++) {
            if (words.get(next).channel() > channel) {
                changed.add(words.get(next));
            }
        }
        return changed;
    }

    static boolean isBelow(List<Word> lower, List<Word> upper) {
        for (int index = 0; index < lower.size(); index++) {
            Word word = lower.get(index);
            if (!isSubword(word.messages(), in(upper, word.channel()))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isSubword(List<Integer> shorter, List<Integer> longer) {
        int spare = longer.size() - shorter.size();
        for (int found = 0, at = 0; found < shorter.size() && spare >= 0; at++) {
            if (shorter.get(found).intValue() == longer.get(at).intValue()) {
                found++;
            } else {
                spare--;
            }
        }
        return spare >= 0;
    }

    /**
     * The predecessor basis of a lossy channel (Abdulla and Jonsson) is one word: a message that the step sends need
     * not be there before if it is the last one, and what the step receives comes first.
     */
    static List<Word> before(Transition step, List<Word> after) {
        List<Word> words = unsent(step, after);
        for (Word received : step.receives()) {
            List<Integer> messages = new ArrayList<>(received.messages());
            messages.addAll(in(words, received.channel()));
            words = with(words, received.channel(), messages);
        }
        return words;
    }

    /** Returns the contents without the messages at their ends that a step sends. */
    static List<Word> unsent(Transition step, List<Word> after) {
        List<Word> words = after;
        for (Word sent : step.sends()) {
            List<Integer> messages = in(words, sent.channel());
            int length = messages.size();
            for (int index = sent.messages().size() - 1; index >= 0 && length > 0; index--) {
                length -= sent.messages().get(index).equals(messages.get(length - 1)) ? 1 : 0;
            }
            words = length == messages.size() ? words : with(words, sent.channel(), messages.subList(0, length));
        }
        return words;
    }

    /** Returns the contents with one channel emptied, and then those with one message less. */
    static List<List<Word>> shorter(List<Word> words) {
        List<List<Word>> results = new ArrayList<>();
        for (Word word : words) {
            if (word.messages().size() > 1) {
                results.add(with(words, word.channel(), List.of()));
            }
        }
        for (Word word : words) {
            for (int position = 0; position < word.messages().size(); position++) {
                List<Integer> messages = new ArrayList<>(word.messages());
                messages.remove(position);
                results.add(with(words, word.channel(), messages));
            }
        }
        return results;
    }

    /** Returns a basis of the contents that are above both arguments. */
    static List<List<Word>> aboveBoth(List<Word> left, List<Word> right, Budget budget) {
        List<List<Word>> results = List.of(left);
        for (Word word : right) {
            Set<List<Integer>> shuffles = new LinkedHashSet<>();
            shuffle(in(left, word.channel()), word.messages(), new ArrayList<>(), shuffles, budget);
            List<List<Word>> extended = new ArrayList<>();
            for (List<Word> contents : results) {
                for (List<Integer> messages : shuffles) {
                    budget.tick();
                    extended.add(with(contents, word.channel(), messages));
                }
            }
            results = extended;
        }
        return results;
    }

    private static void shuffle(List<Integer> left, List<Integer> right, List<Integer> prefix,
            Set<List<Integer>> results, Budget budget) {
        budget.tick();
        if (left.isEmpty() || right.isEmpty()) {
            List<Integer> whole = new ArrayList<>(prefix);
            whole.addAll(left.isEmpty() ? right : left);
            budget.retain(100L + 8L * whole.size());
            results.add(whole);
            return;
        }
        for (Integer next : new LinkedHashSet<>(List.of(left.get(0), right.get(0)))) {
            prefix.add(next);
            shuffle(after(next, left), after(next, right), prefix, results, budget);
            prefix.remove(prefix.size() - 1);
        }
    }

    private static List<Integer> after(Integer head, List<Integer> word) {
        return word.get(0).equals(head) ? word.subList(1, word.size()) : word;
    }
}
