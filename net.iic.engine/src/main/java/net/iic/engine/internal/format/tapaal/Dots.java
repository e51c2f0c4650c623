package net.iic.engine.internal.format.tapaal;

import java.math.BigInteger;
import java.util.List;

import net.iic.engine.format.InputException;
import net.iic.engine.internal.format.text.Messages;
import net.iic.engine.internal.format.text.Numbers;
import net.iic.engine.internal.format.xml.Element;

/** Reads what TAPAAL writes about colours even into a net that has only the plain token, the dot. */
final class Dots {
    private Dots() {
    }

    /** Tells whether the {@code <type>} of a place is that of the dot. */
    static boolean isSort(Element type) {
        Element structure = type.child("structure");
        return structure != null && structure.children().size() == 1 && isDot(structure.children().get(0));
    }

    private static boolean isDot(Element term) {
        return term.name().equals("dotconstant") || term.name().equals("dot")
                || term.name().startsWith("user") && term.attribute("declaration").equals("dot");
    }

    /** Makes sure that the multisets in the labels of a name repeat the number of their place or arc. */
    static void requireSame(Element owner, String labelName, long number) throws InputException {
        for (Element label : owner.children(labelName)) {
            Element structure = label.child("structure");
            BigInteger dots = count(structure == null ? label : structure);
            if (!dots.equals(BigInteger.valueOf(number))) {
                throw label.error("the <" + owner.name() + "> has the number " + number + ", but its <" + labelName
                        + "> has another");
            }
        }
    }

    private static BigInteger count(Element term) throws InputException {
        if (isDot(term)) {
            return BigInteger.ONE;
        }
        if (term.name().equals("numberconstant") && Numbers.natural(term.attribute("value")) >= 0) {
            return BigInteger.valueOf(Numbers.natural(term.attribute("value")));
        }
        boolean product = term.name().equals("numberof") && term.children().size() <= 2;
        if (!product && !List.of("structure", "subterm", "add", "all").contains(term.name())) {
            throw term.error(Messages.coloured("it has <" + term.name() + ">"));
        }
        BigInteger total = product ? BigInteger.ONE : BigInteger.ZERO;
        for (Element operand : term.children()) {
            total = product ? total.multiply(count(operand)) : total.add(count(operand));
        }
        return total.min(BigInteger.valueOf(Long.MAX_VALUE));
    }
}
