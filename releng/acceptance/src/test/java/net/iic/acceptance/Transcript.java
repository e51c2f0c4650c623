package net.iic.acceptance;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A command of a {@code console} block, with the output that the manual shows for it. */
record Transcript(String command, List<String> output) {
    private static final String PROMPT = "$ ";

    /** Times, and the name of the search that happened to answer first, differ from run to run. */
    private static final Pattern VARYING = Pattern.compile(
            "(?<=\"seconds\": ?)[\\d.E-]+|(?<=time=\")[\\d.]+|(< ?)?[\\d.]+ ?m?s\\b"
            + "|(?<=\"engine\": ?\")[^\"]+|(?<=\\(|, )[\\w -]+(?=, [\\d.]+ m?s\\))");

    static List<Transcript> parse(String block) {
        List<Transcript> transcripts = new ArrayList<>();
        for (String line : block.replace("\\\n", "").lines().toList()) {
            if (line.startsWith(PROMPT)) {
                transcripts.add(new Transcript(line.substring(PROMPT.length()), new ArrayList<>()));
            } else if (transcripts.isEmpty()) {
                throw new IllegalArgumentException("A console block starts with a command, not with: " + line);
            } else {
                transcripts.get(transcripts.size() - 1).output().add(line);
            }
        }
        return transcripts;
    }

    /** Ignores blank lines and the amount of white space. A line of three dots stands for any lines. */
    boolean matches(String actual) {
        String pattern = normalise(output).stream()
                .map(line -> line.equals("...") ? "(?s:.*?)(?m:^|\\z)" : Pattern.quote(line + "\n"))
                .collect(Collectors.joining());
        return normalise(actual.lines().toList()).stream().map(line -> line + "\n").collect(Collectors.joining())
                .matches(pattern);
    }

    private static List<String> normalise(List<String> lines) {
        return lines.stream().filter(line -> !line.isBlank())
                .map(line -> VARYING.matcher(line.strip()).replaceAll("*").replaceAll("\\s+", " "))
                .toList();
    }
}
