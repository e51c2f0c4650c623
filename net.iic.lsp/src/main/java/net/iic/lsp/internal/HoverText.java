package net.iic.lsp.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;

import net.iic.dsl.Compilation;
import net.iic.dsl.Element;
import net.iic.dsl.TextRange;
import net.iic.dsl.internal.editor.Category;
import net.iic.dsl.internal.report.Detail;
import net.iic.dsl.internal.report.EvidenceText;
import net.iic.dsl.internal.report.Explanation;
import net.iic.dsl.internal.session.Fact;
import net.iic.dsl.internal.session.Inference;
import net.iic.dsl.internal.session.PropertyStatus;
import net.iic.dsl.internal.session.Snapshot;
import net.iic.engine.Judgement;
import net.iic.engine.Verdict;
import net.iic.engine.internal.format.text.Texts;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Net;

/** Joins what the language says of a word with what the engine has found about it: facts, verdicts and evidence. */
final class HoverText {
    /** Users' names and comments are text, so whatever Markdown could take for markup gets a backslash. */
    private static final Pattern MARKUP = Pattern.compile("(?m)[\\\\`*_\\[\\]<>&#|~$]|^[-+=]|(?<=^\\d{1,9})[.)]");
    private static final int LISTED_MEMBERS = 8;

    private final Compilation compilation;
    private final boolean markdown;
    private final List<String> blocks = new ArrayList<>();

    private HoverText(Compilation compilation, boolean markdown) {
        this.compilation = compilation;
        this.markdown = markdown;
    }

    /** Takes the results for the same text, if there are any. */
    static Optional<Hover> at(Version version, int offset, Optional<Snapshot<Version>> results, boolean markdown) {
        return version.document().hover(offset).map(word -> {
            HoverText hover = new HoverText(version.document().compilation(), markdown);
            hover.addCode("pn", List.of(word.title()));
            hover.addText(word.documentation().lines().toList());
            hover.addText(word.facts());
            List<Element> elements = hover.compilation.sourceMap().elementsAt(offset);
            if (results.isEmpty() && word.category() == Category.PROPERTY) {
                hover.addText(List.of("Save the file to verify it."));
            } else if (results.isPresent() && word.category() == Category.NET) {
                results.get().inference().ifPresent(hover::addOverview);
            } else if (results.isPresent() && !elements.isEmpty() && word.category() != Category.CONSTANT
                    && word.category() != Category.VARIABLE) {
                hover.addResults(elements, results.get());
            }
            return new Hover(new MarkupContent(markdown ? MarkupKind.MARKDOWN : MarkupKind.PLAINTEXT,
                    String.join("\n\n", hover.blocks)), version.range(word.range()));
        });
    }

    private void addOverview(Inference inference) {
        addText(IntStream.range(0, inference.claims().size()).mapToObj(index ->
                inference.claims().get(index).name() + ": " + inference.statuses().get(index).label()).toList());
    }

    private void addResults(List<Element> elements, Snapshot<Version> results) {
        if (elements.get(0).kind() != Element.Kind.PROPERTY) {
            TextRange name = compilation.sourceMap().name(elements.get(0));
            addText(results.facts().stream().filter(fact -> fact.name().equals(name)).map(Fact::description).toList());
            return;
        }
        List<Integer> members = elements.stream().map(Element::index)
                .sorted(Comparator.comparing(member -> rank(results.savedStatuses().get(member)))).toList();
        List<String> lines = new ArrayList<>(members.stream().limit(LISTED_MEMBERS)
                .map(member -> results.savedStatuses().get(member).describe(results.claims().get(member).name()))
                .toList());
        if (members.size() > LISTED_MEMBERS) {
            lines.add("... and " + (members.size() - LISTED_MEMBERS) + " more");
        }
        addText(lines);
        if (results.savedStatuses().get(members.get(0)) instanceof PropertyStatus.Done done
                && done.judgement().unknown().isEmpty()) {
            Net net = compilation.specification().orElseThrow().net();
            if (done.judgement().claim() instanceof Claim.Sound) {
                addText(Explanation.assumedToken(net).stream().toList());
            }
            addCode("text", EvidenceText.of(new Explanation(compilation, done.judgement()), Detail.BRIEF));
            addText(done.note().stream().toList());
        }
    }

    /** Of a family, the violated members come first and the proved ones last; the first gets its evidence shown. */
    private static int rank(PropertyStatus status) {
        Verdict verdict = status.lastJudgement().map(Judgement::verdict).orElse(Verdict.UNKNOWN);
        return List.of(Verdict.VIOLATED, Verdict.UNKNOWN, Verdict.HOLDS).indexOf(verdict);
    }

    private void addText(List<String> lines) {
        if (!lines.isEmpty()) {
            blocks.add(lines.stream().map(Texts::printable)
                    .map(line -> markdown ? MARKUP.matcher(line.strip()).replaceAll("\\\\$0") : line)
                    .collect(Collectors.joining(markdown ? "  \n" : "\n")));
        }
    }

    private void addCode(String language, List<String> lines) {
        String code = lines.stream().map(Texts::printable).collect(Collectors.joining("\n"));
        String fence = "```";
        while (code.contains(fence)) {
            fence += "`";
        }
        blocks.add(markdown ? fence + language + "\n" + code + "\n" + fence : code);
    }
}
