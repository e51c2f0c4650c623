package net.iic.engine.internal.format.expression;

import java.util.HashMap;
import java.util.Map;

import net.iic.engine.format.InputException;
import net.iic.engine.internal.format.text.Limits;
import net.iic.engine.internal.format.text.Numbers;
import net.iic.engine.internal.format.text.Texts;
import net.iic.engine.internal.format.text.Warnings;
import net.iic.engine.internal.format.xml.Element;

/** The named numbers of a file. Each is worked out when a marking or a weight first needs it. */
public final class Constants {
    /** A constant may be defined by another only so many times over. */
    private static final int LONGEST_CHAIN = 20;

    private final Map<String, Long> chosen;
    private final Warnings warnings;
    private final Map<String, Element> declarations = new HashMap<>();
    private final Map<String, Long> values = new HashMap<>();
    private int chain;

    /** The {@code chosen} values replace those of the file. */
    public Constants(Map<String, Long> chosen, Warnings warnings) {
        this.chosen = chosen;
        this.warnings = warnings;
    }

    /** Adds a {@code <constant>} with a value, or GreatSPN's {@code <template>}, which leaves that to its user. */
    public void declare(Element declaration) throws InputException {
        if (declarations.put(declaration.requiredAttribute("name"), declaration) != null) {
            throw declaration.error(Texts.quote(declaration.attribute("name")) + " is declared twice");
        }
    }

    /** Returns the value of each constant that has been needed. */
    public Map<String, Long> values() {
        return values;
    }

    /** Returns the number of tokens that a text stands for, or {@code absent} if it is blank. */
    public long count(Element owner, String text, long absent) throws InputException {
        long count = text.isBlank() ? absent : evaluate(owner, text);
        if (count < 0 || count > Limits.NUMBER) {
            throw owner.error(count > 0 ? Numbers.PAST_LIMIT
                    : "expected a whole number of tokens, 0 or more, but " + Texts.quote(text) + " is " + count);
        }
        return count;
    }

    private long evaluate(Element owner, String text) throws InputException {
        long plain = Numbers.natural(text);
        return plain >= 0 ? plain : Infix.sum(owner, text, name -> Sum.of(valueOf(owner, name))).constant();
    }

    private long valueOf(Element user, String name) throws InputException {
        Element declaration = declarations.get(name);
        if (declaration == null) {
            throw user.error(Texts.quote(name) + " is no constant of this net");
        }
        if (!values.containsKey(name)) {
            if (++chain > LONGEST_CHAIN) {
                throw declaration.error("the constant " + Texts.quote(name) + " is defined by itself, or through more "
                        + "others than the limit of " + LONGEST_CHAIN);
            }
            values.put(name, chosen.containsKey(name) ? chosen.get(name) : ownValue(name, declaration));
            chain--;
        }
        return values.get(name);
    }

    private long ownValue(String name, Element declaration) throws InputException {
        if (!declaration.name().equals("template")) {
            return evaluate(declaration, declaration.attribute("value"));
        }
        String advice = "; give it one with --const " + Texts.printable(name) + "=VALUE";
        if (declaration.attribute("last-binding").isBlank()) {
            throw declaration.error("the parameter " + Texts.quote(name) + " has no value" + advice);
        }
        long value = evaluate(declaration, declaration.attribute("last-binding"));
        warnings.addCaveat(declaration.diagnostic("the parameter " + Texts.quote(name) + " has no fixed value, so IIC "
                + "takes " + value + ", which GreatSPN used last" + advice));
        return value;
    }
}
