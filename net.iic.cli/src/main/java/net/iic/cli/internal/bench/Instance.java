package net.iic.cli.internal.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

import net.iic.cli.internal.io.BadInput;
import net.iic.cli.internal.io.UserFiles;
import net.iic.engine.Verdict;
import net.iic.engine.format.Diagnostic;

/**
 * One row of a suite's table.
 *
 * @param name the file as the table gives it
 * @param file where that is
 * @param property the claim to check; empty for the file's own
 * @param expected unknown if nobody knows
 */
record Instance(String name, Path file, String property, Verdict expected) {
    /** Reads {@code expected.tsv} or else {@code questions.tsv}, whose first lines name their columns. */
    static List<Instance> allIn(Path folder) throws BadInput {
        Optional<Path> table = List.of("expected.tsv", "questions.tsv").stream().map(folder::resolve)
                .filter(path -> path.toFile().isFile()).findFirst();
        if (table.isEmpty()) {
            throw new BadInput(folder.toString(), "expected a folder with expected.tsv or questions.tsv");
        }
        String name = table.get().toString();
        List<String> lines = UserFiles.read(name).lines().toList();
        List<String> columns = lines.isEmpty() ? List.of() : cells(lines.get(0));
        if (!columns.contains("file") || !columns.contains("expected")) {
            throw new BadInput(new Diagnostic(name, 1, 1, "expected the columns 'file' and 'expected', between tabs"));
        }
        List<Instance> instances = new ArrayList<>();
        for (int index = 1; index < lines.size(); index++) {
            if (!lines.get(index).isBlank()) {
                List<String> row = cells(lines.get(index));
                String file = cell(row, columns.indexOf("file"));
                String expected = cell(row, columns.indexOf("expected"));
                Optional<Verdict> verdict = Arrays.stream(Verdict.values())
                        .filter(each -> each.id().equals(expected)).findFirst();
                Path path = folder.resolve(UserFiles.path(file));
                if (verdict.isEmpty() || !path.toFile().isFile()) {
                    throw new BadInput(new Diagnostic(name, index + 1, 1, verdict.isPresent() ? "there is no file '"
                            + file + "'" : "expected holds, violated or unknown but found '" + expected + "'"));
                }
                instances.add(new Instance(file, path, cell(row, columns.indexOf("property")), verdict.get()));
            }
        }
        return instances;
    }

    private static List<String> cells(String line) {
        return Arrays.stream(line.split("\t")).map(String::strip).toList();
    }

    private static String cell(List<String> row, int column) {
        return column >= 0 && column < row.size() ? row.get(column) : "";
    }

    /** Returns the words after {@code iic} that check it, given where the file is. */
    List<String> checkArguments(Path copy) {
        List<String> words = new ArrayList<>(List.of("check", copy.toAbsolutePath().toString()));
        if (!property.isEmpty()) {
            words.addAll(List.of("--property", property));
        }
        return words;
    }

    String title() {
        return property.isEmpty() ? name : name + " " + property;
    }
}
