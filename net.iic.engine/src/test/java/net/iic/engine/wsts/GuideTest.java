package net.iic.engine.wsts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The worked example of the guide compiles, and prints what the guide says. */
class GuideTest {
    private static final Path GUIDE = Path.of("..", "docs", "custom-systems.md");

    @Test
    void theExampleRunsAsPrinted(@TempDir Path folder) throws IOException, InterruptedException {
        String guide = Files.readString(GUIDE).replace("\r\n", "\n");
        Path source = Files.writeString(folder.resolve("Tickets.java"), block(guide, "java"));
        String engine = Path.of(URI.create(
                Coverability.class.getProtectionDomain().getCodeSource().getLocation().toString())).toString();
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, "-cp", engine, source.toString()));
        Process process = new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-cp",
                engine + File.pathSeparator + folder, "Tickets").redirectError(ProcessBuilder.Redirect.INHERIT).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor());
        assertEquals(block(guide, "text").lines().toList(), output.lines().toList());
    }

    private static String block(String guide, String language) {
        Matcher matcher = Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL).matcher(guide);
        assertTrue(matcher.find());
        return matcher.group(1);
    }
}
