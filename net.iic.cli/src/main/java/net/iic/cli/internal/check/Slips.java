package net.iic.cli.internal.check;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;

import net.iic.cli.internal.io.ModelFile;
import net.iic.cli.internal.io.Terminal;
import net.iic.dsl.Compilation;
import net.iic.dsl.Element;
import net.iic.engine.Findings;
import net.iic.engine.Judgement;
import net.iic.engine.Options;
import net.iic.engine.Verdict;
import net.iic.engine.Verifier;
import net.iic.engine.format.Diagnostic;
import net.iic.engine.internal.format.text.Texts;
import net.iic.engine.internal.format.text.Warnings;
import net.iic.engine.model.Property;

/** Warns of the engine's findings in a {@code .pn} file. Files from generators are full of them, and are spared. */
final class Slips {
    private static final Duration PATIENCE = Duration.ofMillis(500);

    private final ModelFile file;
    private final Compilation compilation;
    private final Terminal terminal;

    Slips(ModelFile file, Terminal terminal) {
        this.file = file;
        this.terminal = terminal;
        compilation = file.compilation().orElseThrow();
    }

    /** Takes the properties whose target has been shown to be out of reach. */
    void report(Verifier verifier, Options options, List<Judgement> judgements) {
        List<Property> proved = judgements.stream().filter(each -> each.verdict() == Verdict.HOLDS)
                .flatMap(each -> each.claim().asProperty(file.net()).stream())
                .filter(each -> each.kind() != Property.Kind.POSSIBLE).toList();
        Findings findings = verifier.findings(options.withTimeout(PATIENCE));
        Map<Integer, List<String>> deadByLine = new TreeMap<>();
        for (int transition : new TreeSet<>(findings.deadTransitions())) {
            deadByLine.computeIfAbsent(line(Element.Kind.TRANSITION, transition), line -> new ArrayList<>())
                    .add(file.net().transitions().get(transition).name());
        }
        Warnings warnings = new Warnings();
        deadByLine.forEach((line, names) -> warnings.add(new Diagnostic(file.name(), line, 1,
                (names.size() == 1 ? "transition " : "transitions ") + Texts.some(names) + " can never fire")));
        for (Property property : proved) {
            if (findings.isVacuous(property.target())) {
                int index = compilation.model().orElseThrow().properties().indexOf(property);
                warnings.add(new Diagnostic(file.name(), index < 0 ? 0 : line(Element.Kind.PROPERTY, index), 1,
                        Texts.quote(property.name()) + " holds only because a place in it is never marked"));
            }
        }
        warnings.toList().forEach(terminal::warn);
    }

    private int line(Element.Kind kind, int index) {
        return compilation.sourceMap().line(new Element(kind, index));
    }
}
