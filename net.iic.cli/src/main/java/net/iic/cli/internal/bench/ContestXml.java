package net.iic.cli.internal.bench;

import net.iic.cli.internal.io.BadInput;
import net.iic.engine.internal.format.text.Markup;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Formula.Comparison;
import net.iic.engine.model.Net;
import net.iic.engine.model.Property;
import net.iic.engine.model.Tokens;

/** Words a claim in the Model Checking Contest's property format, for the peers that read nothing else. */
final class ContestXml {
    /** The format has no factors, so a place is listed once for each unit of its factor. */
    private static final int LARGEST_FACTOR = 1000;

    private final Claim claim;
    private final Net net;

    private ContestXml(Claim claim, Net net) {
        this.claim = claim;
        this.net = net;
    }

    /** Returns a document with one property, which is true exactly if the claim holds. */
    static String of(Claim claim, Net net) throws BadInput {
        return "<?xml version=\"1.0\"?>\n<property-set xmlns=\"http://mcc.lip6.fr/\">" + element("property",
                element("id", "question") + element("formula", new ContestXml(claim, net).claim()))
                + "</property-set>\n";
    }

    private String claim() throws BadInput {
        if (claim instanceof Claim.Reachability reachability) {
            return reachability.kind() == Property.Kind.POSSIBLE
                    ? element("exists-path", element("finally", formula(reachability.target())))
                    : element("all-paths", element("globally", formula(Formula.not(reachability.target()))));
        }
        if (claim instanceof Claim.BoundedSum bounded) {
            return element("place-bound", places(bounded.sum()));
        }
        throw inexpressible();
    }

    private String formula(Formula formula) throws BadInput {
        if (formula instanceof Comparison comparison) {
            return comparison(comparison);
        }
        if (formula instanceof Formula.Enabled enabled) {
            return element("is-fireable",
                    element("transition", Markup.escape(net.transitions().get(enabled.transition()).name())));
        }
        if (formula instanceof Formula.Deadlock) {
            return "<deadlock/>";
        }
        if (formula instanceof Formula.Contains) {
            throw inexpressible();
        }
        StringBuilder parts = new StringBuilder();
        for (Formula part : formula.parts()) {
            parts.append(formula(part));
        }
        if (formula instanceof Formula.Not) {
            return element("negation", parts.toString());
        }
        boolean all = formula instanceof Formula.All;
        return switch (formula.parts().size()) {
            case 0 -> all ? "<true/>" : "<false/>";
            case 1 -> parts.toString();
            default -> element(all ? "conjunction" : "disjunction", parts.toString());
        };
    }

    private String comparison(Comparison comparison) throws BadInput {
        String left = side(comparison.left(), Math.max(0, -comparison.constant()));
        String right = side(comparison.right(), Math.max(0, comparison.constant()));
        return element(switch (comparison.relation()) {
            case BELOW -> "integer-lt";
            case AT_MOST -> "integer-le";
            case EQUAL -> "integer-eq";
            case UNEQUAL -> "integer-ne";
            case AT_LEAST -> "integer-ge";
            case ABOVE -> "integer-gt";
        }, left + right);
    }

    private String side(Tokens sum, long constant) throws BadInput {
        String number = element("integer-constant", Long.toString(constant));
        String tokens = element("tokens-count", places(sum));
        return sum.isEmpty() ? number : constant == 0 ? tokens : element("integer-sum", tokens + number);
    }

    private String places(Tokens sum) throws BadInput {
        StringBuilder places = new StringBuilder();
        for (int entry = 0; entry < sum.size(); entry++) {
            if (sum.count(entry) > LARGEST_FACTOR) {
                throw inexpressible();
            }
            places.append(element("place", Markup.escape(net.places().get(sum.place(entry)).name()))
                    .repeat((int) sum.count(entry)));
        }
        return places.toString();
    }

    private BadInput inexpressible() {
        return new BadInput(claim.name(), "this claim cannot be written in the contest's format for a peer");
    }

    private static String element(String name, String contents) {
        return "<" + name + ">" + contents + "</" + name + ">";
    }
}
