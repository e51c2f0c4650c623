package net.iic.acceptance;

import static net.iic.acceptance.Build.PROJECT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

import net.iic.acceptance.Page.Block;
import net.iic.acceptance.Shell.Outcome;
import net.iic.dsl.Diagnostic;
import net.iic.dsl.Pn;
import net.iic.releng.Folders;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Does what the manual tells its reader to do. {@code docs/contributing.md} lists the kinds of block. */
class ManualIT {
    private static final String PAGES = "net.iic.acceptance.Page#all";
    private static final Set<Integer> VERDICT_STATUSES = Set.of(0, 1, 3);

    @TempDir
    private static Path cache;

    @ParameterizedTest
    @MethodSource(PAGES)
    void itsModelsCompile(Page page) {
        for (Block block : page.blocks()) {
            if (block.is("pn")) {
                List<Diagnostic> errors = Pn.compile(block.text()).diagnostics().stream()
                        .filter(Diagnostic::isError)
                        .filter(error -> !block.info().contains("fragment") || error.code().contains("syntax"))
                        .toList();
                assertEquals(block.info().contains("invalid"), !errors.isEmpty(), where(page, block) + errors);
            }
        }
    }

    @ParameterizedTest
    @MethodSource(PAGES)
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs sh")
    void itsCommandsDoWhatItSays(Page page) throws Exception {
        Path folder = Build.scratch("manual-" + page.file().getFileName());
        Folders.copy(PROJECT.root().resolve("examples"), folder.resolve("examples"));
        Path bin = PROJECT.target("net.iic.cli").resolve("iic/bin");
        Files.createSymbolicLink(folder.resolve("iic"), PROJECT.root().resolve("iic"));
        Shell shell = new Shell(folder, bin, cache);

        for (Block block : page.blocks()) {
            if (block.file().isPresent()) {
                save(block, folder.resolve(block.file().get()));
            } else if (block.is("console")) {
                replay(block, shell, where(page, block));
            } else if (block.is("sh")) {
                runChecks(block, shell, where(page, block));
            }
        }
    }

    @ParameterizedTest
    @MethodSource(PAGES)
    void itsLinksLeadSomewhere(Page page) throws IOException {
        for (String link : page.links()) {
            URI uri = URI.create(link);
            if (!uri.isAbsolute()) {
                Path target = uri.getPath().isEmpty() ? page.file() : page.file().resolveSibling(uri.getPath());
                assertTrue(Files.exists(target), page + " links to the missing " + link);
                assertTrue(uri.getFragment() == null || Page.read(target).anchors().contains(uri.getFragment()),
                        page + " links to the missing heading " + link);
            }
        }
    }

    private static void save(Block block, Path file) throws IOException {
        Files.createDirectories(file.getParent());
        if (block.is("diff")) {
            String text = Files.readString(file);
            String before = side(block, '+');
            assertTrue(text.contains(before), file + " lacks the lines that the manual changes:\n" + before);
            Files.writeString(file, text.replace(before, side(block, '-')));
        } else {
            Files.writeString(file, block.text());
        }
    }

    private static String side(Block diff, char without) {
        return diff.text().lines().map(line -> line.isEmpty() ? " " : line).filter(line -> line.charAt(0) != without)
                .map(line -> line.substring(1) + "\n").collect(Collectors.joining());
    }

    private static void replay(Block block, Shell shell, String where) throws Exception {
        for (Transcript transcript : Transcript.parse(block.text())) {
            String output = shell.run("exec 2>&1\n" + transcript.command()).out();
            assertTrue(transcript.matches(output), where + transcript.command() + " prints\n" + output);
        }
    }

    private static void runChecks(Block block, Shell shell, String where) throws Exception {
        for (String command : block.text().replace("\\\n", "").lines().toList()) {
            if (command.matches("(\\w+=\\S+ )*(\\./)?iic (?!ide\\b).*") && !command.contains("../shared")) {
                Outcome outcome = shell.run(command);
                assertTrue(VERDICT_STATUSES.contains(outcome.status()), where + command + "\n" + outcome);
                assertFalse(outcome.err().contains("Exception"), where + command + "\n" + outcome);
            }
        }
    }

    private static String where(Page page, Block block) {
        return page + ":" + block.line() + ": ";
    }
}
