package net.iic.lsp.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.WorkspaceEdit;

import net.iic.dsl.Compilation;
import net.iic.dsl.Element;
import net.iic.dsl.InvariantLine;
import net.iic.dsl.TextRange;
import net.iic.dsl.internal.editor.QuickFix;
import net.iic.dsl.internal.report.Explanation;
import net.iic.dsl.internal.report.Wording;
import net.iic.dsl.internal.session.Snapshot;

/** Offers the quick fixes for a range, and makes properties of the facts that the engine has proved about it. */
final class CodeActions {
    private static final int MOST_FACTS = 10;
    private static final int LONGEST_CLAIM = 80;

    private final Version version;
    private final Compilation compilation;
    private final List<CodeAction> actions = new ArrayList<>();

    private CodeActions(Version version) {
        this.version = version;
        compilation = version.document().compilation();
    }

    static List<CodeAction> within(Version version, TextRange range, Optional<Snapshot<Version>> results) {
        CodeActions offers = new CodeActions(version);
        offers.addFixes(range);
        results.ifPresent(snapshot -> {
            offers.addInferredFacts(range, snapshot);
            offers.addFactsOfProof(range.offset(), snapshot);
        });
        return offers.actions;
    }

    private void addFixes(TextRange range) {
        for (net.iic.dsl.Diagnostic problem : compilation.diagnostics()) {
            if (meet(problem.range(), range)) {
                for (QuickFix fix : version.document().fixes(problem)) {
                    add(fix.label(), CodeActionKind.QuickFix, version.workspaceEdit(fix.edits()))
                            .setDiagnostics(List.of(Diagnostics.problem(version, problem)));
                }
            }
        }
    }

    private void addInferredFacts(TextRange range, Snapshot<Version> snapshot) {
        snapshot.facts().stream().filter(fact -> meet(fact.declaration(), range)).limit(MOST_FACTS)
                .flatMap(fact -> fact.claim().stream()).map(compilation::textOf)
                .forEach(claim -> addProperty(new InvariantLine(claim, claim, List.of())));
    }

    private void addFactsOfProof(int offset, Snapshot<Version> snapshot) {
        compilation.sourceMap().elementsAt(offset).stream().filter(each -> each.kind() == Element.Kind.PROPERTY)
                .limit(1).flatMap(property -> snapshot.savedStatuses().get(property.index()).lastJudgement().stream())
                .filter(judgement -> !Explanation.factsFollowTrace(judgement.evidence()))
                .flatMap(judgement -> compilation.facts(judgement.evidence()).stream()).limit(MOST_FACTS)
                .forEach(this::addProperty);
    }

    /** Leaves out what the file claims already. */
    private void addProperty(InvariantLine line) {
        int properties = compilation.specification().orElseThrow().claims().size();
        if (IntStream.range(0, properties).mapToObj(compilation.sourceMap()::claim).noneMatch(line.claim()::equals)) {
            add("Insert as property: " + Wording.abridge(line.claim(), LONGEST_CLAIM), CodeActionKind.Refactor,
                    version.workspaceEdit(List.of(version.document().insertProperty(line))));
        }
    }

    private CodeAction add(String title, String kind, WorkspaceEdit edit) {
        CodeAction action = new CodeAction(title);
        action.setKind(kind);
        action.setEdit(edit);
        actions.add(action);
        return action;
    }

    private static boolean meet(TextRange one, TextRange other) {
        return one.offset() <= other.end() && other.offset() <= one.end();
    }
}
