package net.iic.acceptance;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

import net.iic.releng.Command;

/**
 * A user's shell, without a display.
 *
 * @param folder the working directory
 * @param bin comes first on {@code PATH}
 * @param cache stands in for {@code ~/.cache}
 */
record Shell(Path folder, Path bin, Path cache) {
    private static final List<String> UNSET = List.of("DISPLAY", "WAYLAND_DISPLAY",
            "JAVA_OPTS", "IIC_JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

    /** What a command left behind. */
    record Outcome(int status, String out, String err) {
    }

    Outcome run(String command) throws IOException, InterruptedException {
        // A script file, unlike an argument, reaches the shell as UTF-8 whatever the locale of this JVM.
        Path files = Files.createTempDirectory(Files.createDirectories(folder.resolveSibling("commands")), null);
        Path script = Files.writeString(files.resolve("script"), command + "\n");
        ProcessBuilder program = new ProcessBuilder("sh", script.toString()).directory(folder.toFile())
                .redirectOutput(files.resolve("out").toFile()).redirectError(files.resolve("err").toFile());
        Map<String, String> environment = program.environment();
        environment.keySet().removeAll(UNSET);
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        environment.put("XDG_CACHE_HOME", cache.toString());
        environment.put("PATH", bin + File.pathSeparator + environment.get("PATH"));
        int status = Command.status(program);
        return new Outcome(status, Files.readString(files.resolve("out")), Files.readString(files.resolve("err")));
    }
}
