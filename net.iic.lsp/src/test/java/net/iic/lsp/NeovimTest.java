package net.iic.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs a real client, set up by the lines that the manual gives. */
@Timeout(120)
class NeovimTest {
    /** Stands in for {@code iic lsp}, since the command line is built after this module. */
    public static void main(String[] arguments) {
        System.exit(Server.serve(System.in, System.out));
    }

    @Test
    void neovimEditsAndVerifiesAFile(@TempDir Path folder) throws IOException, InterruptedException {
        String path = System.getenv("PATH");
        assumeTrue(Stream.of(path.split(":")).anyMatch(each -> Files.isExecutable(Path.of(each, "nvim"))),
                "Neovim is not installed");
        String manual = Files.readString(Path.of("../docs/lsp.md"));
        Files.writeString(folder.resolve("init.lua"), manual.split("```lua\n")[1].split("```")[0]);
        Files.copy(Path.of("src/test/resources/session.lua"), folder.resolve("session.lua"));
        Path launcher = Files.writeString(folder.resolve("iic"),
                "#!/bin/sh\nexec \"$TEST_JAVA\" -XX:TieredStopAtLevel=1 " + NeovimTest.class.getName() + "\n");
        assertTrue(launcher.toFile().setExecutable(true));
        Files.writeString(folder.resolve("mutex.pn"), """
                place 𝔦dle = 2, lock = 2, critical
                transition enter: 𝔦dle + lock -> critical
                transition   leave: critical -> 𝔦dle + lock
                property mutex: never critical >= 2
                """);
        Path output = folder.resolve("output");
        ProcessBuilder builder = new ProcessBuilder("nvim", "--headless", "-n", "-i", "NONE", "-u", "init.lua",
                "mutex.pn", "-c", "luafile session.lua", "-c", "cquit").directory(folder.toFile())
                .redirectErrorStream(true).redirectOutput(output.toFile());
        builder.environment().putAll(Map.of("PATH", folder + ":" + path,
                "CLASSPATH", System.getProperty("java.class.path"),
                "TEST_JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        Stream.of("CACHE", "CONFIG", "DATA", "STATE")
                .forEach(kind -> builder.environment().put("XDG_" + kind + "_HOME", folder.toString()));
        Process neovim = builder.start();
        try {
            neovim.getOutputStream().close();
            assertEquals(0, neovim.waitFor(), Files.readString(output));
        } finally {
            neovim.destroyForcibly();
        }
        assertEquals("""
                place 𝔦dle = 2, key = 1, critical
                transition enter: 𝔦dle + key -> critical
                transition leave: critical -> 𝔦dle + key
                property mutex: never critical >= 2
                """, Files.readString(folder.resolve("mutex.pn")));
    }
}
