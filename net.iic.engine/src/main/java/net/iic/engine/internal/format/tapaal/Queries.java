package net.iic.engine.internal.format.tapaal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

import net.iic.engine.format.InputException;
import net.iic.engine.format.RefusedClaim;
import net.iic.engine.internal.format.contest.FormulaReader;
import net.iic.engine.internal.format.contest.NodeNames;
import net.iic.engine.internal.format.expression.Infix;
import net.iic.engine.internal.format.expression.Sum;
import net.iic.engine.internal.format.text.Texts;
import net.iic.engine.internal.format.text.Warnings;
import net.iic.engine.internal.format.xml.Element;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Tokens;

/** Turns queries into claims. A query is a text such as {@code EF a >= 1}, or a formula in the contest's XML. */
final class Queries {
    private final NodeNames nodes;
    private final boolean game;
    private final Warnings warnings;
    private final Map<String, Integer> namesInUse = new HashMap<>();
    private final List<Claim> claims = new ArrayList<>();
    private final List<RefusedClaim> refusedClaims = new ArrayList<>();

    Queries(NodeNames nodes, boolean game, Warnings warnings) {
        this.nodes = nodes;
        this.game = game;
        this.warnings = warnings;
    }

    void add(Element query) {
        String name = distinct(query.attribute("name").isBlank() ? "query" : query.attribute("name"));
        if (query.attribute("active").equals("false")) {
            warnings.add(query.diagnostic("the query " + Texts.quote(name) + " is switched off, so it is left out"));
            return;
        }
        try {
            claims.add(claim(name, query));
        } catch (InputException unsupported) {
            refusedClaims.add(FormulaReader.refusal(name, unsupported));
        }
    }

    /** TAPAAL lets queries share a name, and its default name is the same for all. */
    private String distinct(String wish) {
        String name = wish;
        while (namesInUse.putIfAbsent(name, 1) != null) {
            name = wish + " (" + namesInUse.merge(wish, 1, Integer::sum) + ")";
        }
        return name;
    }

    private Claim claim(String name, Element query) throws InputException {
        if (game || query.child("smc") != null) {
            throw query.error("it asks for a " + (game ? "strategy in a game" : "probability"));
        }
        if (query.child("formula") != null) {
            return new FormulaReader(nodes).claim(name, query);
        }
        String text = query.attribute("query").strip();
        for (String operator : List.of("EF", "E<>", "AG", "A[]")) {
            if (text.startsWith(operator)) {
                Formula condition = Infix.condition(query, text.substring(operator.length()).strip(),
                        place -> tokensOn(query, place));
                return operator.startsWith("E") ? Claim.possible(name, condition) : Claim.always(name, condition);
            }
        }
        throw query.error("IIC checks queries that start with EF or AG, and this is " + Texts.quote(text));
    }

    private Sum tokensOn(Element query, String name) throws InputException {
        int place = nodes.place(name);
        if (place < 0) {
            throw query.error("the net has no place " + Texts.quote(name));
        }
        return Sum.of(Tokens.of(place, 1));
    }

    List<Claim> claims() {
        return claims;
    }

    List<RefusedClaim> refusedClaims() {
        return refusedClaims;
    }
}
