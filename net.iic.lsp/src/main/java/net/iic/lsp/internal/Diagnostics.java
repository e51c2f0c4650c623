package net.iic.lsp.internal;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;

import net.iic.dsl.Compilation;
import net.iic.dsl.Element;
import net.iic.dsl.SourceMap;
import net.iic.dsl.TextRange;
import net.iic.dsl.internal.report.Detail;
import net.iic.dsl.internal.report.Explanation;
import net.iic.dsl.internal.report.Lint;
import net.iic.dsl.internal.report.TraceText;
import net.iic.dsl.internal.session.PropertyStatus;
import net.iic.dsl.internal.session.Snapshot;
import net.iic.engine.Answer;
import net.iic.engine.Judgement;
import net.iic.engine.Verdict;
import net.iic.engine.internal.format.text.Texts;
import net.iic.engine.model.Specification;

/** Lists the mistakes, warnings and verdicts of one file. For use by one thread at a time. */
final class Diagnostics {
    private static final String SOURCE = "iic";
    /** Editors grey out what has these codes. */
    private static final Set<String> NEEDLESS = Set.of(Lint.DEAD_TRANSITION, "unused-place");

    private Version described;
    /** Wording a verdict replays its trace, so that is done once and not for each later verdict. */
    private final Map<PropertyStatus, Diagnostic> verdicts = new IdentityHashMap<>();

    /** Takes the results for the same text, if there are any. */
    List<Diagnostic> of(Version version, Optional<Snapshot<Version>> results) {
        if (version != described) {
            described = version;
            verdicts.clear();
        }
        List<Diagnostic> all = new ArrayList<>();
        version.document().compilation().diagnostics().forEach(problem -> all.add(problem(version, problem)));
        results.ifPresent(snapshot -> {
            snapshot.warnings().forEach(warning -> all.add(problem(version, warning)));
            for (int index = 0; index < snapshot.claims().size(); index++) {
                int property = index;
                PropertyStatus status = snapshot.savedStatuses().get(index);
                if (status instanceof PropertyStatus.Failed
                        || status instanceof PropertyStatus.Done done && !done.gaveUp(Answer.Reason.CANCELLED)) {
                    all.add(verdicts.computeIfAbsent(status, key -> verdict(version, property, status)));
                }
            }
        });
        return all;
    }

    static Diagnostic problem(Version version, net.iic.dsl.Diagnostic problem) {
        Diagnostic diagnostic = new Diagnostic(version.range(problem.range()), problem.message(),
                problem.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning, SOURCE, problem.code());
        if (NEEDLESS.contains(problem.code())) {
            diagnostic.setTags(List.of(DiagnosticTag.Unnecessary));
        }
        return diagnostic;
    }

    private static Diagnostic verdict(Version version, int property, PropertyStatus status) {
        Compilation compilation = version.document().compilation();
        Specification specification = compilation.specification().orElseThrow();
        TextRange name = compilation.sourceMap().name(new Element(Element.Kind.PROPERTY, property));
        Verdict verdict = status.lastJudgement().map(Judgement::verdict).orElse(Verdict.UNKNOWN);
        DiagnosticSeverity severity = switch (verdict) {
            case HOLDS -> DiagnosticSeverity.Information;
            case VIOLATED -> DiagnosticSeverity.Error;
            case UNKNOWN -> DiagnosticSeverity.Warning;
        };
        List<String> lines = new ArrayList<>(List.of(status.describe(specification.claims().get(property).name())));
        List<DiagnosticRelatedInformation> steps = List.of();
        if (status instanceof PropertyStatus.Done done) {
            Explanation explanation = new Explanation(specification.net(), done.judgement());
            explanation.conclusion().ifPresent(lines::add);
            done.note().ifPresent(lines::add);
            steps = explanation.run().isEmpty() ? List.of() : steps(version, explanation, name);
        }
        Diagnostic diagnostic = new Diagnostic(version.range(name),
                lines.stream().map(Texts::printable).collect(Collectors.joining("\n")), severity, SOURCE, verdict.id());
        diagnostic.setRelatedInformation(steps.isEmpty() ? null : steps);
        return diagnostic;
    }

    /** Puts each step at its transition, and the heading of a loop or the count of skipped steps at the property. */
    private static List<DiagnosticRelatedInformation> steps(Version version, Explanation explanation, TextRange name) {
        SourceMap map = version.document().compilation().sourceMap();
        List<TraceText.Row> rows = TraceText.rows(explanation.text(), explanation.judgement().evidence(), Detail.BRIEF);
        List<DiagnosticRelatedInformation> steps = new ArrayList<>();
        for (TraceText.Row row : rows) {
            if (!row.isState()) {
                steps.add(new DiagnosticRelatedInformation(version.location(row.subject().map(map::name).orElse(name)),
                        Texts.printable(row.inOneLine())));
            }
        }
        return steps;
    }
}
