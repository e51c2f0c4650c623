package net.iic.cli;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Other people's benchmarks, which lie beside the checkout or not at all. */
final class Suites {
    private static final Path ROOT = Path.of("..", "..", "shared", "benchmarks");

    private Suites() {
    }

    /** Returns the rows of a suite's table, and skips the calling test if the suite is absent. */
    static List<Row> rows(String suite) throws IOException {
        Path table = ROOT.resolve(suite).resolve("expected.tsv");
        assumeTrue(Files.exists(table), "there are no benchmarks in ../shared");
        return Files.readAllLines(table).stream().skip(1).map(line -> List.of(line.split("\t")))
                .map(cells -> new Row(table.resolveSibling(cells.get(0)), cells)).toList();
    }

    /** A file, and all cells of its row. */
    record Row(Path file, List<String> cells) {
        String name() {
            return cells.get(0);
        }

        String expected() {
            return cells.get(1);
        }
    }
}
