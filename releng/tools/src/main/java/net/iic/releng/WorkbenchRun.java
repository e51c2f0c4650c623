package net.iic.releng;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * One start of an Eclipse that runs tests of {@code net.iic.dsl.ui.tests} in its workbench.
 *
 * @param folder holds the workspace, which stays from one run to the next, and receives reports and screenshots
 */
public record WorkbenchRun(Project project, Eclipse eclipse, Path folder) {
    private static final String PREFERENCES = "net.iic.dsl.ui.tests/preferences.ini";

    /**
     * Shows the tests' output as it comes.
     *
     * @param selection {@code Class} or {@code Class#method} names with commas between them; empty for every test
     * @return whether at least one test ran and none failed
     */
    public boolean passes(String selection) throws IOException, InterruptedException {
        try (VirtualDisplay display = new VirtualDisplay()) {
            ProcessBuilder program = display.connect(program(selection))
                    .redirectOutput(ProcessBuilder.Redirect.INHERIT)
                    .redirectError(ProcessBuilder.Redirect.INHERIT);
            return Command.status(program) == 0;
        }
    }

    /** Returns the tests' output, and throws it unless they pass. */
    public String output(String selection) throws IOException, InterruptedException {
        try (VirtualDisplay display = new VirtualDisplay()) {
            return Command.output(display.connect(program(selection)));
        }
    }

    private ProcessBuilder program(String selection) throws IOException {
        eclipse.addUnmanaged(Bundle.read(project.jar("net.iic.dsl.ui.tests")));
        // Tests end before the optimising compiler pays, but a benchmark must run as users do.
        String compilers = "-XX:TieredStopAtLevel=" + (selection.contains("Benchmark") ? 4 : 1);
        List<String> command = eclipse.command(
                List.of("-Xmx1g", compilers, "-Diic.tests=" + selection, "-Diic.root=" + project.root(),
                        // Keeps a developer's own Eclipse settings out of the tests, and the tests out of them.
                        "-Duser.home=" + Files.createDirectories(folder.resolve("home"))),
                List.of("-application", "net.iic.dsl.ui.tests.application",
                        "-pluginCustomization", project.root().resolve(PREFERENCES).toString(),
                        "-data", folder.resolve("workspace").toString()));
        return new ProcessBuilder(command).directory(folder.toFile());
    }
}
