package net.iic.dsl.internal.semantics;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.iic.dsl.Compilation;
import net.iic.dsl.Diagnostic;
import net.iic.dsl.Element;
import net.iic.dsl.InvariantLine;
import net.iic.dsl.SourceMap;
import net.iic.dsl.internal.folding.Families;
import net.iic.dsl.internal.folding.FoldedLines;
import net.iic.dsl.internal.folding.FoldedPhrase;
import net.iic.dsl.internal.printing.InvariantLines;
import net.iic.dsl.internal.printing.Vocabulary;
import net.iic.dsl.internal.problems.Problem;
import net.iic.dsl.internal.problems.Problems;
import net.iic.dsl.internal.symbols.Role;
import net.iic.dsl.internal.symbols.Symbol;
import net.iic.engine.evidence.Invariant;
import net.iic.engine.evidence.Justification;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Model;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Specification;
import net.iic.engine.model.Transition;

/** A compilation, with what the editor's services need beyond the public interface. */
public final class Analysis implements Compilation {
    private final Bindings bindings;
    private final Optional<Specification> specification;
    private final List<Problem> problems;
    private final List<Diagnostic> diagnostics;
    private final SourceMap sourceMap;
    private final List<Place> places;
    private final List<Transition> transitions;
    private Model model;

    Analysis(Bindings bindings, Optional<Specification> specification, List<Problem> problems,
            Map<Element.Kind, List<Symbol>> origins, List<Place> places, List<Transition> transitions) {
        this.bindings = bindings;
        this.specification = specification;
        this.problems = problems;
        this.places = Collections.unmodifiableList(places);
        this.transitions = Collections.unmodifiableList(transitions);
        diagnostics = Problems.locate(problems, bindings.source().tokens().text());
        sourceMap = new Origins(bindings, origins);
    }

    @Override
    public Optional<Specification> specification() {
        return specification;
    }

    @Override
    public synchronized Optional<Model> model() {
        if (model == null && specification.isPresent()) {
            model = specification.get().asModel().orElse(null);
        }
        return Optional.ofNullable(model);
    }

    @Override
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    @Override
    public Map<String, Long> constants() {
        Map<String, Long> constants = new LinkedHashMap<>();
        for (Symbol constant : bindings.source().scope().of(Role.CONSTANT).values()) {
            bindings.value(constant).ifPresent(value -> constants.put(constant.name(), value));
        }
        return Collections.unmodifiableMap(constants);
    }

    @Override
    public SourceMap sourceMap() {
        return sourceMap;
    }

    @Override
    public List<InvariantLine> describe(Invariant invariant) {
        return new InvariantLines(invariant, net(), vocabulary());
    }

    @Override
    public List<InvariantLine> facts(Justification evidence) {
        return new FoldedLines(evidence, net(), vocabulary(), families());
    }

    @Override
    public String textOf(Claim claim) {
        return new FoldedPhrase(vocabulary(), families()).claim(claim).toString();
    }

    private Families families() {
        return new Families(bindings.source().scope(), symbol -> bindings.members(symbol).orElseThrow(),
                bindings::constantsInBrackets);
    }

    private Net net() {
        return specification.orElseThrow().net();
    }

    private Vocabulary vocabulary() {
        return Vocabulary.declared(net(), bindings.source().scope());
    }

    /** Returns what the names stand for. */
    public Bindings bindings() {
        return bindings;
    }

    /** Returns one problem for each of the {@link #diagnostics()}, in the same order. */
    public List<Problem> problems() {
        return problems;
    }

    /** Returns the places that could be translated; without errors these are the model's. */
    public List<Place> places() {
        return places;
    }

    /** Returns the transitions that could be translated; without errors these are the model's. */
    public List<Transition> transitions() {
        return transitions;
    }
}
