package net.iic.dsl.internal.printing;

import java.util.ArrayList;
import java.util.List;

import net.iic.dsl.Element;
import net.iic.dsl.InvariantLine.Mention;
import net.iic.dsl.TextRange;
import net.iic.engine.model.Condition;
import net.iic.engine.model.Property;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Word;

/** Words sums and conditions on one line, and remembers where it has put each place and channel. */
public final class Phrase {
    private final Vocabulary vocabulary;
    private final StringBuilder text = new StringBuilder();
    private final List<Mention> mentions = new ArrayList<>();

    /** Starts empty. */
    public Phrase(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    /** Appends what a property claims. */
    public Phrase claim(Property property) {
        add(switch (property.kind()) {
            case NEVER -> "never ";
            case ALWAYS -> "always ";
            case POSSIBLE -> "possible ";
        });
        return condition(property.target(), property.kind() != Property.Kind.ALWAYS, false);
    }

    @Override
    public String toString() {
        return text.toString();
    }

    List<Mention> mentions() {
        return mentions;
    }

    Phrase add(String words) {
        text.append(words);
        return this;
    }

    /** Appends a weighted sum; the empty one is {@code 0}. */
    Phrase sum(Tokens weights) {
        for (int entry = 0; entry < weights.size(); entry++) {
            add(entry == 0 ? "" : " + ");
            if (weights.count(entry) != 1) {
                text.append(weights.count(entry)).append(" * ");
            }
            mention(vocabulary.place(weights.place(entry)), Element.Kind.PLACE, weights.place(entry));
        }
        return add(weights.isEmpty() ? "0" : "");
    }

    /** Appends the channel, some words, and the messages. */
    Phrase word(Word word, String between) {
        mention(vocabulary.channel(word.channel()), Element.Kind.CHANNEL, word.channel());
        return add(between).add(String.join(", ",
                word.messages().stream().map(message -> vocabulary.message(word.channel(), message)).toList()));
    }

    /**
     * Appends a condition, or its negation.
     *
     * @param inConjunction whether a disjunction needs parentheses here
     */
    Phrase condition(Condition condition, boolean value, boolean inConjunction) {
        if (condition instanceof Condition.AtLeast atom) {
            long least = Math.max(0, atom.least());
            return sum(atom.weights()).add(value ? " >= " + least : below(least));
        }
        if (condition instanceof Condition.Contains atom) {
            return atom.word().messages().isEmpty() ? truth(value)
                    : add(value ? "" : "not ").word(atom.word(), " contains ");
        }
        boolean isConjunction = condition instanceof Condition.All == value;
        List<Condition> parts = condition.parts();
        if (parts.size() < 2) {
            return parts.isEmpty() ? truth(isConjunction) : condition(parts.get(0), value, inConjunction);
        }
        boolean needsParentheses = inConjunction && !isConjunction;
        add(needsParentheses ? "(" : "");
        for (int part = 0; part < parts.size(); part++) {
            if (part > 0) {
                add(isConjunction ? " and " : " or ");
            }
            condition(parts.get(part), value, isConjunction);
        }
        return add(needsParentheses ? ")" : "");
    }

    private static String below(long least) {
        if (least == 0) {
            return " < 0";
        }
        return least == 1 ? " == 0" : " <= " + (least - 1);
    }

    private Phrase truth(boolean value) {
        return add(value ? "0 == 0" : "0 == 1");
    }

    private void mention(String name, Element.Kind kind, int position) {
        mentions.add(new Mention(new TextRange(text.length(), name.length()), new Element(kind, position)));
        text.append(name);
    }
}
