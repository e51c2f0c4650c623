package net.iic.dsl.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;

import net.iic.dsl.Diagnostic;
import net.iic.dsl.Element;
import net.iic.dsl.SourceMap;
import net.iic.dsl.TextRange;
import net.iic.dsl.internal.syntax.Names;
import net.iic.engine.Findings;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Net;
import net.iic.engine.model.Property;
import net.iic.engine.model.Specification;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transition;

/** Words the engine's {@link Findings} as warnings on a {@code .pn} text. Each is placed by its range and line. */
public final class Lint {
    /** The code of the warning that a transition can never fire. */
    public static final String DEAD_TRANSITION = "dead-transition";
    /** The code of the warning that a property holds for want of tokens. */
    public static final String VACUOUS_PROPERTY = "vacuous-property";

    private Lint() {
    }

    /** Returns all warnings about a compiled text: first for its properties, then for its transitions. */
    public static List<Diagnostic> warnings(Findings findings, Specification specification, SourceMap map) {
        List<Diagnostic> warnings = new ArrayList<>();
        for (int index = 0; index < specification.claims().size(); index++) {
            Optional<String> vacuity = vacuity(findings, specification.net(), specification.claims().get(index));
            if (vacuity.isPresent()) {
                warnings.add(warning(VACUOUS_PROPERTY, vacuity.get(), new Element(Element.Kind.PROPERTY, index), map));
            }
        }
        warnings.addAll(deadTransitions(findings, specification.net(), map));
        return warnings;
    }

    /** Returns one warning for each declaration that has dead transitions. */
    public static List<Diagnostic> deadTransitions(Findings findings, Net net, SourceMap map) {
        Map<TextRange, List<Element>> byDeclaration = new LinkedHashMap<>();
        for (int transition : new TreeSet<>(findings.deadTransitions())) {
            Element element = new Element(Element.Kind.TRANSITION, transition);
            byDeclaration.computeIfAbsent(map.name(element), range -> new ArrayList<>()).add(element);
        }
        List<Diagnostic> warnings = new ArrayList<>();
        for (List<Element> dead : byDeclaration.values()) {
            String name = Names.cite(net.transitions().get(dead.get(0).index()).name());
            String others = dead.size() == 1 ? "" : " and " + (dead.size() - 1) + " more of its family";
            warnings.add(warning(DEAD_TRANSITION, "Transition " + name + others + " can never fire", dead.get(0), map));
        }
        return warnings;
    }

    /** Returns the warning for a claim that holds only because a place in it is never marked. */
    public static Optional<String> vacuity(Findings findings, Net net, Claim claim) {
        if (!(claim instanceof Claim.Reachability question) || question.kind() == Property.Kind.POSSIBLE) {
            return Optional.empty();
        }
        Optional<Property> property = claim.asProperty(net);
        Formula target = property.isPresent() ? Formula.of(property.get().target()) : question.target();
        OptionalInt place = unmarkedPlace(target, true, findings.unmarkedPlaces());
        if (place.isEmpty() || guardsErrorPlace(target, net)) {
            return Optional.empty();
        }
        return Optional.of("Property " + Names.cite(claim.name()) + " holds only because place "
                + Names.cite(net.places().get(place.getAsInt()).name()) + " is never marked");
    }

    /** In {@code never error >= 1}, with a transition that would fill the place, staying empty is the very claim. */
    private static boolean guardsErrorPlace(Formula target, Net net) {
        Formula atom = target instanceof Formula.Not negation ? negation.operand() : target;
        if (!(atom instanceof Formula.Comparison comparison) || comparison.left().size() != 1
                || !comparison.right().isEmpty()
                || comparison.relation().accepts(Long.compare(comparison.left().count(0), comparison.constant()))
                        != (atom == target)) {
            return false;
        }
        for (Transition transition : net.transitions()) {
            if (transition.produce().get(comparison.left().place(0)) > 0) {
                return true;
            }
        }
        return false;
    }

    /** Returns a place for want of whose tokens the formula never has the given value, if there is one. */
    private static OptionalInt unmarkedPlace(Formula formula, boolean value, Set<Integer> unmarked) {
        if (formula instanceof Formula.Comparison atom) {
            Tokens places = atom.left().max(atom.right());
            for (int entry = 0; entry < places.size(); entry++) {
                if (!unmarked.contains(places.place(entry))) {
                    return OptionalInt.empty();
                }
            }
            return places.isEmpty() || atom.relation().accepts(Long.compare(0, atom.constant())) == value
                    ? OptionalInt.empty() : OptionalInt.of(places.place(0));
        }
        if (formula instanceof Formula.Not negation) {
            return unmarkedPlace(negation.operand(), !value, unmarked);
        }
        boolean needsEveryPart = formula instanceof Formula.All == value;
        OptionalInt first = OptionalInt.empty();
        for (Formula part : formula.parts()) {
            OptionalInt place = unmarkedPlace(part, value, unmarked);
            if (place.isPresent() == needsEveryPart) {
                return place;
            }
            first = first.isPresent() ? first : place;
        }
        return first;
    }

    private static Diagnostic warning(String code, String message, Element element, SourceMap map) {
        return new Diagnostic(code, Diagnostic.Severity.WARNING, message, map.name(element), map.line(element), 1);
    }
}
