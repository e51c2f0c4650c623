package net.iic.cli.internal.check;

import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

import net.iic.cli.internal.io.BadInput;
import net.iic.cli.internal.io.ModelFile;
import net.iic.cli.internal.io.Question;
import net.iic.cli.internal.io.Terminal;
import net.iic.cli.internal.io.UserFiles;
import net.iic.dsl.internal.report.Detail;
import net.iic.dsl.internal.report.EvidenceText;
import net.iic.dsl.internal.report.Wording;
import net.iic.engine.Judgement;
import net.iic.engine.Verdict;
import net.iic.engine.format.Diagnostic;
import net.iic.engine.format.RefusedClaim;
import net.iic.engine.internal.format.text.Markup;

/**
 * Writes JUnit XML: a suite for each file and a case for each property. A violation is a failure. An unknown verdict is
 * an error like a bad file, because servers count a skipped test as a success.
 */
final class JunitReport implements Report {
    private static final String FAILURE = "failure";
    private static final String ERROR = "error";
    private static final int LONGEST_CLAIM = 200;

    private final String destination;
    private final Terminal terminal;
    private final Map<String, List<Case>> suites = new LinkedHashMap<>();

    JunitReport(String destination, Terminal terminal) {
        this.destination = destination;
        this.terminal = terminal;
    }

    @Override
    public void result(ModelFile file, Question question, Judgement judgement) {
        Problem problem = null;
        if (judgement.unknown().isPresent()) {
            Judgement.Unknown unknown = judgement.unknown().get();
            problem = new Problem(ERROR, unknown.reason(), "unknown: " + unknown.explanation(), "");
        } else if (judgement.verdict() == Verdict.VIOLATED) {
            problem = new Problem(FAILURE, judgement.verdict().id(),
                    "violated: " + Wording.abridge(question.wording(file.net()), LONGEST_CLAIM),
                    String.join("\n", EvidenceText.of(file.explain(judgement), Detail.BRIEF)));
        }
        add(file.name(), new Case(question.name(), judgement.time(), problem, file.caveatsOf(question)));
    }

    @Override
    public void failure(ModelFile file, Question question, String message) {
        addError(file.name(), question.name(), "internal", message);
    }

    @Override
    public void refusal(ModelFile file, RefusedClaim claim) {
        addError(file.name(), claim.name(), "input", claim.reason().toString());
    }

    @Override
    public void badFile(String file, String message) {
        addError(file, "reading", "input", message);
    }

    private void addError(String file, String name, String type, String message) {
        Problem problem = new Problem(ERROR, type, message.lines().findFirst().orElse(""), message);
        add(file, new Case(name, Duration.ZERO, problem, List.of()));
    }

    private void add(String file, Case test) {
        suites.computeIfAbsent(file, name -> new ArrayList<>()).add(test);
    }

    @Override
    public void finish() throws BadInput {
        if (terminal.isInterrupted()) {
            addError("iic", "run", "cancelled", "the run was interrupted");
        }
        UserFiles.write(destination, true, this::write);
    }

    private void write(Writer out) throws IOException {
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites"
                + totals("iic", suites.values().stream().flatMap(List::stream).toList()) + ">\n");
        for (Map.Entry<String, List<Case>> suite : suites.entrySet()) {
            out.write("  <testsuite" + totals(suite.getKey(), suite.getValue()) + attribute("skipped", "0") + ">\n");
            for (Case test : suite.getValue()) {
                String contents = (test.problem() == null ? "" : element(test.problem())) + element(test.caveats());
                out.write("    <testcase" + attribute("classname", className(suite.getKey()))
                        + attribute("name", test.name()) + attribute("file", suite.getKey())
                        + attribute("time", Wording.seconds(test.time(), 3))
                        + (contents.isEmpty() ? "/>\n" : ">\n" + contents + "    </testcase>\n"));
            }
            out.write("  </testsuite>\n");
        }
        out.write("</testsuites>\n");
    }

    /**
     * Servers read a class name as Java's, and cut it at its last dot. So {@code nets/a.pn} becomes {@code nets.a_pn}:
     * the folders are the package, and the whole name of the file is the class.
     */
    private static String className(String file) {
        return Arrays.stream(file.split("[/\\\\]")).filter(part -> !part.matches("\\.*"))
                .map(part -> part.replace('.', '_')).collect(Collectors.joining("."));
    }

    private static String element(List<Diagnostic> caveats) {
        return caveats.isEmpty() ? "" : caveats.stream().map(caveat -> Markup.escape("warning: " + caveat))
                .collect(Collectors.joining("\n", "      <system-err>", "</system-err>\n"));
    }

    private static String element(Problem problem) {
        return "      <" + problem.element() + attribute("type", problem.type())
                + attribute("message", problem.message()) + ">"
                + String.join("\n", problem.details().lines().map(Markup::escape).toList())
                + "</" + problem.element() + ">\n";
    }

    private static String totals(String name, List<Case> cases) {
        Duration time = cases.stream().map(Case::time).reduce(Duration.ZERO, Duration::plus);
        return attribute("name", name) + attribute("tests", Integer.toString(cases.size()))
                + attribute("failures", count(cases, FAILURE)) + attribute("errors", count(cases, ERROR))
                + attribute("time", Wording.seconds(time, 3));
    }

    private static String count(List<Case> cases, String element) {
        return Long.toString(cases.stream()
                .filter(test -> test.problem() != null && test.problem().element().equals(element)).count());
    }

    private static String attribute(String name, String value) {
        return " " + name + "=\"" + Markup.escape(value) + "\"";
    }

    /** A test case; {@code problem} is null if it passed. */
    private record Case(String name, Duration time, Problem problem, List<Diagnostic> caveats) {
    }

    private record Problem(String element, String type, String message, String details) {
    }
}
