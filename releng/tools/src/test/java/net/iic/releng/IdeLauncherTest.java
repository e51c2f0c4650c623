package net.iic.releng;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs {@code ./iic ide} in a scratch checkout, with a script in place of Java that ends as Eclipse would. */
@DisabledOnOs(OS.WINDOWS)
class IdeLauncherTest {
    @TempDir
    private Path root;

    @BeforeEach
    void copyTheScripts() throws IOException {
        for (String script : List.of("iic", "releng/setup.sh", "net.iic.cli/src/main/dist/lib/launch.sh")) {
            write(script, Files.readString(Path.of("../..", script)));
        }
        write("nets/net.pn", "");
        write("jdk/bin/ldconfig", "#!/bin/sh\necho libgtk-3.so.0\n");
        write("net.iic.updatesite/target/eclipse/installed", "");
    }

    @ParameterizedTest
    @ValueSource(ints = {23, 24})
    void aRestartStartsTheSameWorkspaceAgain(int request) throws Exception {
        assertEquals(0, launch(request));

        List<String> starts = Files.readAllLines(root.resolve("starts"));
        assertTrue(starts.get(0).contains("-data "), starts::toString);
        assertEquals(List.of(starts.get(0), starts.get(0)), starts);
    }

    @Test
    void aFailedStartIsNotRepeatedAndIsNoVerdict() throws Exception {
        assertEquals(4, launch(1));
        assertEquals(1, Files.readAllLines(root.resolve("starts")).size());
    }

    /** The first start ends with the given status, and any later one with 0. */
    private int launch(int first) throws IOException, InterruptedException {
        write("jdk/bin/java", """
                #!/bin/sh
                [ -e starts ] && status=0 || status=%s
                echo "$@" >>starts
                exit $status
                """.formatted(first));
        ProcessBuilder iic = new ProcessBuilder("sh", "iic", "ide", "nets").directory(root.toFile())
                .redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD);
        iic.environment().putAll(Map.of("JAVA_HOME", root.resolve("jdk").toString(), "DISPLAY", "unused",
                "PATH", root.resolve("jdk/bin") + ":" + System.getenv("PATH")));
        return Command.status(iic);
    }

    private void write(String name, String text) throws IOException {
        Path file = root.resolve(name);
        Files.createDirectories(file.getParent());
        assertTrue(Files.writeString(file, text).toFile().setExecutable(true));
    }
}
