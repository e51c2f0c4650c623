package net.iic.dsl.ui.internal.verification;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;

import net.iic.dsl.Compilation;
import net.iic.dsl.Diagnostic;
import net.iic.dsl.Element;
import net.iic.dsl.SourceMap;
import net.iic.dsl.TextRange;
import net.iic.engine.Findings;
import net.iic.engine.model.Condition;
import net.iic.engine.model.Model;
import net.iic.engine.model.Net;
import net.iic.engine.model.Property;
import net.iic.engine.model.Transition;

/** Words the engine's findings as warnings on the text. */
final class Slips {
    private final Findings findings;
    private final Net net;
    private final SourceMap map;
    private final List<Diagnostic> warnings = new ArrayList<>();

    private Slips(Findings findings, Net net, SourceMap map) {
        this.findings = findings;
        this.net = net;
        this.map = map;
    }

    /** The compilation must have the model that the findings are about. */
    static List<Diagnostic> describe(Findings findings, Compilation compilation) {
        Model model = compilation.model().orElseThrow();
        Slips slips = new Slips(findings, model.net(), compilation.sourceMap());
        for (int index = 0; index < model.properties().size(); index++) {
            slips.warnIfVacuous(model.properties().get(index), new Element(Element.Kind.PROPERTY, index));
        }
        slips.warnOfDeadTransitions();
        return List.copyOf(slips.warnings);
    }

    private void warnOfDeadTransitions() {
        Map<TextRange, List<Element>> byDeclaration = new LinkedHashMap<>();
        for (int transition : new TreeSet<>(findings.deadTransitions())) {
            Element element = new Element(Element.Kind.TRANSITION, transition);
            byDeclaration.computeIfAbsent(map.name(element), range -> new ArrayList<>()).add(element);
        }
        for (List<Element> dead : byDeclaration.values()) {
            String name = net.transitions().get(dead.get(0).index()).name();
            String others = dead.size() == 1 ? "" : " and " + (dead.size() - 1) + " more of its family";
            warn("dead-transition", "Transition '" + name + "'" + others + " can never fire", dead.get(0));
        }
    }

    private void warnIfVacuous(Property property, Element element) {
        Condition target = property.target();
        if (property.kind() == Property.Kind.POSSIBLE || !findings.isVacuous(target) || guardsErrorPlace(target)) {
            return;
        }
        unmarkedPlace(target).ifPresent(place -> warn("vacuous-property", "Property '" + property.name()
                + "' holds only because place '" + net.places().get(place).name() + "' is never marked", element));
    }

    /** In {@code never error >= 1}, with a transition that would fill the place, staying empty is the very claim. */
    private boolean guardsErrorPlace(Condition target) {
        if (!(target instanceof Condition.AtLeast atom) || atom.weights().size() != 1 || atom.least() != 1) {
            return false;
        }
        int place = atom.weights().place(0);
        return net.transitions().stream().map(Transition::produce).anyMatch(tokens -> tokens.get(place) > 0);
    }

    private Optional<Integer> unmarkedPlace(Condition vacuous) {
        if (vacuous instanceof Condition.AtLeast atom) {
            return Optional.of(atom.weights().place(0));
        }
        return vacuous.parts().stream().filter(findings::isVacuous).findFirst().flatMap(this::unmarkedPlace);
    }

    private void warn(String code, String message, Element element) {
        // Eclipse places a warning by its range, and shows no column.
        warnings.add(
                new Diagnostic(code, Diagnostic.Severity.WARNING, message, map.name(element), map.line(element), 1));
    }
}
