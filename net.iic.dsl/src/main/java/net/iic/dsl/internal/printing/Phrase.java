package net.iic.dsl.internal.printing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import net.iic.dsl.Element;
import net.iic.dsl.InvariantLine.Mention;
import net.iic.dsl.TextRange;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Property;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Word;

/** Words sums and conditions on one line, and remembers where it has put each place, channel and transition. */
public class Phrase {
    private final Vocabulary vocabulary;
    private final StringBuilder text = new StringBuilder();
    private final List<Mention> mentions = new ArrayList<>();

    /** Starts empty. */
    public Phrase(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    /** Appends what would follow {@code property NAME:}. */
    public Phrase claim(Claim claim) {
        if (claim instanceof Claim.Reachability question) {
            return add(question.kind().name().toLowerCase(Locale.ROOT)).add(" ")
                    .formula(question.target(), question.kind() != Property.Kind.ALWAYS, false);
        } else if (claim instanceof Claim.AlwaysPossible recurring) {
            return add("always possible ").formula(recurring.goal());
        } else if (claim instanceof Claim.BoundedSum bounded) {
            return add("bounded ").sum(bounded.sum());
        } else if (claim instanceof Claim.Bounded) {
            return add("bounded");
        } else if (claim instanceof Claim.Safe) {
            return add("safe");
        } else if (claim instanceof Claim.QuasiLive) {
            return add("quasilive");
        } else if (claim instanceof Claim.Live) {
            return add("live");
        } else if (claim instanceof Claim.Sound) {
            return add("sound");
        }
        throw new IllegalArgumentException("unknown kind of claim: " + claim.getClass().getName());
    }

    /** Appends a condition. */
    public Phrase formula(Formula formula) {
        return formula(formula, true, false);
    }

    @Override
    public String toString() {
        return text.toString();
    }

    /** Returns where the names are, from left to right. */
    public List<Mention> mentions() {
        return mentions;
    }

    /** Appends words as they are. */
    public Phrase add(String words) {
        text.append(words);
        return this;
    }

    /** Appends a weighted sum; the empty one is {@code 0}. */
    public Phrase sum(Tokens weights) {
        for (int entry = 0; entry < weights.size(); entry++) {
            add(entry == 0 ? "" : " + ");
            if (weights.count(entry) != 1) {
                text.append(weights.count(entry)).append(" * ");
            }
            element(Element.Kind.PLACE, weights.place(entry));
        }
        return add(weights.isEmpty() ? "0" : "");
    }

    /** Appends the channel, some words, and the messages. */
    Phrase word(Word word, String between) {
        element(Element.Kind.CHANNEL, word.channel());
        for (int position = 0; position < word.messages().size(); position++) {
            add(position == 0 ? between : ", ");
            message(word.channel(), word.messages().get(position));
        }
        return this;
    }

    /**
     * Appends a condition, or its negation.
     *
     * @param inConjunction whether a disjunction needs parentheses here
     */
    protected Phrase formula(Formula formula, boolean value, boolean inConjunction) {
        if (formula instanceof Formula.Comparison atom) {
            return comparison(atom, value);
        } else if (formula instanceof Formula.Not negation) {
            return formula(negation.operand(), !value, inConjunction);
        } else if (formula instanceof Formula.All || formula instanceof Formula.Any) {
            return junction(formula.parts(), formula instanceof Formula.All == value, value, inConjunction);
        } else if (formula instanceof Formula.Contains atom) {
            return atom.word().messages().isEmpty() ? truth(value)
                    : add(value ? "" : "not ").word(atom.word(), " contains ");
        } else if (formula instanceof Formula.Enabled atom) {
            add(value ? "enabled " : "not enabled ");
            element(Element.Kind.TRANSITION, atom.transition());
            return this;
        } else if (formula instanceof Formula.Deadlock) {
            return add(value ? "deadlock" : "not deadlock");
        }
        throw new IllegalArgumentException("unknown kind of formula: " + formula.getClass().getName());
    }

    /** Appends the parts of a conjunction or disjunction, or their negations. */
    protected Phrase junction(List<Formula> parts, boolean isConjunction, boolean value, boolean inConjunction) {
        if (parts.size() < 2) {
            return parts.isEmpty() ? truth(isConjunction) : formula(parts.get(0), value, inConjunction);
        }
        boolean needsParentheses = inConjunction && !isConjunction;
        add(needsParentheses ? "(" : "");
        for (int part = 0; part < parts.size(); part++) {
            if (part > 0) {
                add(isConjunction ? " and " : " or ");
            }
            formula(parts.get(part), value, isConjunction);
        }
        return add(needsParentheses ? ")" : "");
    }

    private Phrase comparison(Formula.Comparison atom, boolean value) {
        sum(atom.left());
        long constant = atom.constant();
        if (atom.right().isEmpty() && atom.relation() == Formula.Relation.AT_LEAST) {
            long least = Math.max(0, constant);
            return add(value ? " >= " + least : below(least));
        }
        add(" " + (value ? atom.relation() : atom.relation().negated()).symbol() + " ");
        if (atom.right().isEmpty()) {
            return add(Long.toString(constant));
        }
        sum(atom.right());
        return constant == 0 ? this : add(constant < 0 ? " - " + Long.toUnsignedString(-constant) : " + " + constant);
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

    /** Appends the name of a place, channel or transition. */
    protected void element(Element.Kind kind, int position) {
        mention(kind == Element.Kind.PLACE ? vocabulary.place(position)
                : kind == Element.Kind.CHANNEL ? vocabulary.channel(position) : vocabulary.transition(position),
                new Element(kind, position));
    }

    /** Appends the name of a message. */
    protected void message(int channel, int message) {
        add(vocabulary.message(channel, message));
    }

    /** Appends a name, and remembers what it stands for. */
    protected void mention(String name, Element element) {
        mentions.add(new Mention(new TextRange(text.length(), name.length()), element));
        text.append(name);
    }
}
