package net.iic.engine.internal.checker;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

import net.iic.engine.model.Condition;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Word;

/**
 * Checks that each minimal target state is outside an invariant. It builds them one requirement at a time, and leaves
 * a branch as soon as the part built so far is outside.
 */
final class TargetChecker {
    private final Vocabulary vocabulary;
    private final Outside outside;
    private final Runnable pulse;
    private final Deque<Branch> branches = new ArrayDeque<>();

    TargetChecker(Vocabulary vocabulary, Outside outside, Runnable pulse) {
        this.vocabulary = vocabulary;
        this.outside = outside;
        this.pulse = pulse;
    }

    void check(Condition target) {
        branches.push(new Branch(Tokens.NONE, List.of(), new Agenda(new Whole(target), null)));
        while (!branches.isEmpty()) {
            pulse.run();
            Branch branch = branches.pop();
            if (outside.contains(branch.tokens(), branch.words())) {
                continue;
            }
            if (branch.agenda() == null) {
                throw new Flaw("condition 4: the target state " + vocabulary.describe(branch.tokens(), branch.words())
                        + " is inside the invariant");
            }
            if (branch.agenda().first() instanceof Whole whole) {
                refine(branch, whole.condition(), branch.agenda().rest());
            } else {
                spread(branch, (Remainder) branch.agenda().first(), branch.agenda().rest());
            }
        }
    }

    private void refine(Branch branch, Condition requirement, Agenda rest) {
        if (requirement instanceof Condition.All all) {
            branches.push(conjoin(branch, all.parts(), rest));
        } else if (requirement instanceof Condition.Any any) {
            Branch implied = new Branch(branch.tokens().max(impliedSum(any)), branch.words(), rest);
            if (!outside.contains(implied.tokens(), implied.words())) {
                any.parts().forEach(part -> branches.push(implied.then(new Agenda(new Whole(part), rest))));
            }
        } else if (requirement instanceof Condition.AtLeast atom) {
            Optional<Integer> sum = vocabulary.placeOf(atom.weights());
            Tokens weights = sum.isPresent() ? Tokens.of(sum.get(), 1) : atom.weights();
            spread(branch, new Remainder(weights, 0, 0, atom.least()), rest);
        } else {
            Word word = ((Condition.Contains) requirement).word();
            List<Integer> present = Preimage.messages(branch.words(), word.channel());
            merge(branch, word.channel(), new Shuffle(List.of(), present, word.messages()), rest);
        }
    }

    /** Disjunctions that a sum stands for are split last, since the sum mostly makes that needless. */
    private Branch conjoin(Branch branch, List<Condition> parts, Agenda rest) {
        Tokens tokens = branch.tokens();
        Agenda agenda = rest;
        List<Condition> others = new ArrayList<>();
        for (Condition part : parts) {
            Tokens sum = part instanceof Condition.Any any ? impliedSum(any) : Tokens.NONE;
            if (sum.isEmpty()) {
                others.add(part);
            } else {
                tokens = tokens.max(sum);
                agenda = new Agenda(new Whole(part), agenda);
            }
        }
        for (Condition part : others) {
            agenda = new Agenda(new Whole(part), agenda);
        }
        return new Branch(tokens, branch.words(), agenda);
    }

    /** If one of some sums is positive, so is their total: returns a token on the total, if it has a name. */
    private Tokens impliedSum(Condition.Any any) {
        Tokens.Builder total = Tokens.builder();
        for (Condition part : any.parts()) {
            if (!(part instanceof Condition.AtLeast atom) || atom.least() != 1 || !vocabulary.hasSums()) {
                return Tokens.NONE;
            }
            for (int entry = 0; entry < atom.weights().size(); entry++) {
                total.add(atom.weights().place(entry), atom.weights().count(entry));
            }
        }
        return vocabulary.placeOf(total.build()).map(place -> Tokens.of(place, 1)).orElse(Tokens.NONE);
    }

    /** The present place of a sum has exactly the tokens counted so far, or it has one more. */
    private void spread(Branch branch, Remainder sum, Agenda rest) {
        if (sum.missing() <= 0) {
            branches.push(branch.then(rest));
        } else if (sum.entry() < sum.weights().size()) {
            long weight = sum.weights().count(sum.entry());
            boolean last = sum.entry() + 1 == sum.weights().size();
            long more = last ? (sum.missing() - 1) / weight + 1 : 1;
            Tokens tokens = branch.tokens().max(Tokens.of(sum.weights().place(sum.entry()), sum.counted() + more));
            Remainder smaller = new Remainder(sum.weights(), sum.entry(), sum.counted() + more,
                    last ? 0 : sum.missing() - weight);
            branches.push(new Branch(tokens, branch.words(), new Agenda(smaller, rest)));
            if (!last) {
                Remainder later = new Remainder(sum.weights(), sum.entry() + 1, 0, sum.missing());
                branches.push(branch.then(new Agenda(later, rest)));
            }
        }
    }

    /** Two words in one channel may be interleaved in any way, and may share messages. */
    private void merge(Branch branch, int channel, Shuffle start, Agenda rest) {
        Deque<Shuffle> open = new ArrayDeque<>(List.of(start));
        while (!open.isEmpty()) {
            pulse.run();
            Shuffle shuffle = open.pop();
            if (shuffle.left().isEmpty() || shuffle.right().isEmpty()) {
                List<Integer> messages = new ArrayList<>(shuffle.done());
                messages.addAll(shuffle.left());
                messages.addAll(shuffle.right());
                List<Word> words = new ArrayList<>(branch.words());
                words.removeIf(word -> word.channel() == channel);
                words.add(new Word(channel, messages));
                branches.push(new Branch(branch.tokens(), words, rest));
            } else {
                open.push(shuffle.after(shuffle.left().get(0)));
                if (!shuffle.left().get(0).equals(shuffle.right().get(0))) {
                    open.push(shuffle.after(shuffle.right().get(0)));
                }
            }
        }
    }

    /** The states above this one that meet everything on the agenda, which is null when empty. */
    private record Branch(Tokens tokens, List<Word> words, Agenda agenda) {
        Branch then(Agenda next) {
            return new Branch(tokens, words, next);
        }
    }

    /** A linked list, shared between branches. */
    private record Agenda(Requirement first, Agenda rest) {
    }

    private sealed interface Requirement {
    }

    private record Whole(Condition condition) implements Requirement {
    }

    /** What a sum still misses, to be found on the places from {@code entry} on. */
    private record Remainder(Tokens weights, int entry, long counted, long missing) implements Requirement {
    }

    private record Shuffle(List<Integer> done, List<Integer> left, List<Integer> right) {
        Shuffle after(Integer message) {
            List<Integer> longer = new ArrayList<>(done);
            longer.add(message);
            return new Shuffle(longer, without(message, left), without(message, right));
        }

        private static List<Integer> without(Integer head, List<Integer> word) {
            return word.get(0).equals(head) ? word.subList(1, word.size()) : word;
        }
    }
}
