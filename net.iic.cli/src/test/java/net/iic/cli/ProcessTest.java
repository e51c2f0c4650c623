package net.iic.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a process of its own can show: its heap, the classes that it loads, and signals. */
@Timeout(300)
class ProcessTest {
    private static final int MEBIBYTE = 1 << 20;

    @TempDir
    private Path folder;

    private Process start(String jvmOption, Object... words) throws IOException {
        List<String> command = new ArrayList<>(List.of(Path.of(System.getProperty("java.home"), "bin", "java")
                .toString(), "-XX:+UseSerialGC", jvmOption, "-cp", System.getProperty("java.class.path"),
                Main.class.getName()));
        Arrays.stream(words).map(Object::toString).forEach(command::add);
        return new ProcessBuilder(command).redirectError(folder.resolve("err.txt").toFile()).start();
    }

    private Run finish(Process process, BufferedReader output) throws Exception {
        String out = String.join("\n", output.lines().toList());
        return new Run(process.waitFor(), out, Files.readString(folder.resolve("err.txt")));
    }

    private Run run(String jvmOption, Object... words) throws Exception {
        Process process = start(jvmOption, words);
        return finish(process, process.inputReader(StandardCharsets.UTF_8));
    }

    @Test
    void aForeignFormatLoadsNoXtext() throws Exception {
        Run run = run("-verbose:class", "check", Models.write(folder, "safe.spec", Models.SAFE),
                Models.write(folder, "m.tts", "1 2\n0 0 -> 0 1\n0|1"), Models.write(folder, "m.pnml", "<net/>"))
                .exits(1);
        assertTrue(run.out().contains("SpecReader"));
        assertEquals(List.of(), run.out().lines()
                .filter(line -> line.matches(".*\\] (org\\.eclipse\\.(emf|xtext\\.(?!xbase))|com\\.google\\.inject).*"))
                .toList());
    }

    @Test
    void giantsAreRefusedInASmallHeapAndTheOtherFilesStillChecked() throws Exception {
        Run run = run("-Xmx32m", "check", "--json", bomb("blank.spec.gz", 513), bomb("blank.pn.gz", 65),
                Models.write(folder, "wide.tts", "1000000 1000000\n0|0"),
                Models.write(folder, "deep.pnml", "<net>" + "<page>".repeat(100_000)),
                Models.write(folder, "family.pn", "place p[2000000000]"),
                Models.write(folder, "nested.pn", "const N = " + "(".repeat(100_000)),
                Models.write(folder, "safe.spec", Models.SAFE)).exits(2)
                .complains("blank.spec.gz:1:1: the file is larger than the limit of 512 MiB")
                .complains("blank.pn.gz:1:1: the file is larger than the limit of 64 MiB")
                .complains("wide.tts:1:1: there is not enough memory").complains("nested deeper")
                .complains("family.pn:1:").complains("nested.pn:1:");
        assertEquals(List.of("holds"), run.each("result"));
        assertFalse(run.err().contains("java.lang"), run.err());
    }

    /** A gzip file may have several members, which spares us compressing all those blanks. */
    private Path bomb(String name, int mebibytes) throws IOException {
        ByteArrayOutputStream member = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(member)) {
            out.write(" ".repeat(MEBIBYTE).getBytes(StandardCharsets.US_ASCII));
        }
        try (OutputStream out = Files.newOutputStream(folder.resolve(name))) {
            for (int count = 0; count < mebibytes; count++) {
                member.writeTo(out);
            }
        }
        return folder.resolve(name);
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void aSignalStopsTheSearchWithoutAVerdictOrAStackTrace() throws Exception {
        Process process = start("-Xmx256m", "check", "--json", "--engine", "backward", "--timeout", "250",
                Models.write(folder, "safe.spec", Models.SAFE), Models.write(folder, "deep.spec", Models.DEEP));
        BufferedReader output = process.inputReader(StandardCharsets.UTF_8);
        assertTrue(output.readLine().contains("holds"));
        process.toHandle().destroy();
        Run run = finish(process, output).exits(128 + 15);
        assertEquals("iic: interrupted", run.err().strip());
        assertTrue(run.each("reason").stream().allMatch("cancelled"::equals), run.out());
    }
}
