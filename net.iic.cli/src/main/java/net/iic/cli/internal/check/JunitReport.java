package net.iic.cli.internal.check;

import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import net.iic.cli.internal.io.BadInput;
import net.iic.cli.internal.io.ModelFile;
import net.iic.cli.internal.io.Terminal;
import net.iic.cli.internal.io.UserFiles;
import net.iic.cli.internal.io.Words;
import net.iic.engine.Answer;
import net.iic.engine.Result;
import net.iic.engine.Verdict;
import net.iic.engine.internal.format.text.Markup;
import net.iic.engine.model.Property;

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
    public void result(ModelFile file, Result result) {
        Problem problem = null;
        if (result.answer() instanceof Answer.Unknown unknown) {
            problem = new Problem(ERROR, unknown.reason().id(), "unknown: " + unknown.explanation(), "");
        } else if (result.verdict() == Verdict.VIOLATED) {
            problem = new Problem(FAILURE, result.verdict().id(),
                    "violated: " + Words.abridge(file.claim(result.property()), LONGEST_CLAIM),
                    String.join("\n", EvidenceText.of(file.net(), result, false)));
        }
        add(file.name(), new Case(result.property().name(), result.time(), problem));
    }

    @Override
    public void failure(ModelFile file, Property property, String message) {
        add(file.name(), new Case(property.name(), Duration.ZERO, new Problem(ERROR, "internal", message, "")));
    }

    @Override
    public void badFile(String file, String message) {
        String first = message.lines().findFirst().orElse("");
        add(file, new Case("reading", Duration.ZERO, new Problem(ERROR, "input", first, message)));
    }

    private void add(String file, Case test) {
        suites.computeIfAbsent(file, name -> new ArrayList<>()).add(test);
    }

    @Override
    public void finish() throws BadInput {
        if (terminal.isInterrupted()) {
            add("iic", new Case("run", Duration.ZERO, new Problem(ERROR, "cancelled", "the run was interrupted", "")));
        }
        UserFiles.write(destination, true, this::write);
    }

    private void write(Writer out) throws IOException {
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites"
                + totals("iic", suites.values().stream().flatMap(List::stream).toList()) + ">\n");
        for (Map.Entry<String, List<Case>> suite : suites.entrySet()) {
            out.write("  <testsuite" + totals(suite.getKey(), suite.getValue()) + attribute("skipped", "0") + ">\n");
            for (Case test : suite.getValue()) {
                out.write("    <testcase" + attribute("classname", suite.getKey()) + attribute("name", test.name())
                        + attribute("time", Words.seconds(test.time(), 3))
                        + (test.problem() == null ? "/>\n" : ">\n" + element(test.problem()) + "    </testcase>\n"));
            }
            out.write("  </testsuite>\n");
        }
        out.write("</testsuites>\n");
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
                + attribute("time", Words.seconds(time, 3));
    }

    private static String count(List<Case> cases, String element) {
        return Long.toString(cases.stream()
                .filter(test -> test.problem() != null && test.problem().element().equals(element)).count());
    }

    private static String attribute(String name, String value) {
        return " " + name + "=\"" + Markup.escape(value) + "\"";
    }

    /** A test case; {@code problem} is null if it passed. */
    private record Case(String name, Duration time, Problem problem) {
    }

    private record Problem(String element, String type, String message, String details) {
    }
}
