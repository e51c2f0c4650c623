package net.iic.cli.internal.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import net.iic.cli.internal.io.BadInput;
import net.iic.cli.internal.io.UserFiles;
import net.iic.engine.format.Diagnostic;

/** Reads the table of a suite: {@code expected.tsv} or else {@code questions.tsv}. Its first line names its columns. */
final class Suite {
    private final Path folder;
    private final List<Path> netFolders;
    private final String table;
    private final List<String> lines;
    private final List<String> columns;

    private Suite(Path folder, List<Path> netFolders) throws BadInput {
        this.folder = folder;
        this.netFolders = netFolders;
        table = firstFile(Stream.of("expected.tsv", "questions.tsv").map(folder::resolve)).orElseThrow(
                () -> new BadInput(folder.toString(), "expected a folder with expected.tsv or questions.tsv"))
                .toString();
        lines = UserFiles.read(table).lines().toList();
        columns = lines.isEmpty() ? List.of() : cells(0);
    }

    /** Returns the rows. A table with the columns {@code net} and {@code id} has its nets in one of the folders. */
    static List<Instance> read(Path folder, List<Path> netFolders) throws BadInput {
        return new Suite(folder, netFolders).instances();
    }

    private List<Instance> instances() throws BadInput {
        boolean byFile = columns.contains("file");
        if (!columns.contains("expected") || !byFile && !columns.containsAll(List.of("net", "id"))) {
            throw fault(0, "expected the columns 'file' and 'expected', or 'net', 'id' and 'expected', between tabs");
        }
        List<Instance> instances = new ArrayList<>();
        for (int line = 1; line < lines.size(); line++) {
            if (!lines.get(line).isBlank()) {
                instances.add(byFile ? fileRow(line) : netRow(line));
            }
        }
        return instances;
    }

    private Instance fileRow(int line) throws BadInput {
        Reply expected = expected(line);
        String name = cell(line, "file");
        return new Instance(name, existing(line, name), Optional.empty(), cell(line, "property"), expected);
    }

    private Instance netRow(int line) throws BadInput {
        Reply expected = expected(line);
        String name = cell(line, "net");
        Path properties = existing(line, name + ".xml");
        Path net = firstFile(netFolders.stream().flatMap(place -> Stream.of(".pnml", ".pnml.gz", ".pnml.xz")
                .map(extension -> place.resolve(name + extension))))
                .orElseThrow(() -> fault(line, "there is no file '" + name + ".pnml'; give its folder with --nets"));
        return new Instance(name, net, Optional.of(properties), cell(line, "id"), expected);
    }

    private Reply expected(int line) throws BadInput {
        String text = cell(line, "expected");
        return Reply.parse(text).orElseThrow(
                () -> fault(line, "expected holds, violated, unknown or a bound but found '" + text + "'"));
    }

    private Path existing(int line, String name) throws BadInput {
        return firstFile(Stream.of(folder.resolve(UserFiles.path(name))))
                .orElseThrow(() -> fault(line, "there is no file '" + name + "'"));
    }

    private static Optional<Path> firstFile(Stream<Path> candidates) {
        return candidates.filter(Files::isRegularFile).findFirst();
    }

    private List<String> cells(int line) {
        return Arrays.stream(lines.get(line).split("\t")).map(String::strip).toList();
    }

    private String cell(int line, String column) {
        List<String> row = cells(line);
        int index = columns.indexOf(column);
        return index >= 0 && index < row.size() ? row.get(index) : "";
    }

    private BadInput fault(int line, String message) {
        return new BadInput(new Diagnostic(table, line + 1, 1, message));
    }
}
