package net.iic.acceptance;

import static net.iic.acceptance.Build.PROJECT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

import net.iic.acceptance.Shell.Outcome;
import net.iic.releng.Folders;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs sh")
class CommandLineArchiveIT {
    private static final String TOP = "iic-" + PROJECT.version();

    private static Path unpacked;
    private static Shell shell;

    @BeforeAll
    static void unpack(@TempDir Path cache) throws Exception {
        unpacked = Build.scratch("unpacked");
        Path archive = PROJECT.target("net.iic.cli").resolve(TOP + ".zip");
        try (FileSystem zip = FileSystems.newFileSystem(archive, Map.of("enablePosixFileAttributes", true))) {
            Folders.copy(zip.getPath("/"), unpacked);
            Files.setPosixFilePermissions(unpacked.resolve(TOP).resolve("bin/iic"),
                    Files.getPosixFilePermissions(zip.getPath(TOP, "bin/iic")));
        }
        shell = new Shell(Build.scratch("archive-user"), unpacked.resolve(TOP).resolve("bin"), cache);
        Folders.copy(unpacked.resolve(TOP).resolve("lib/warm-up"), shell.folder());
        Files.writeString(shell.folder().resolve("one.pn"), "place a = 1\nproperty single: never a >= 2\n");

        assertHolds(shell.run("iic check --json one.pn"));
    }

    @Test
    void oneTopFolderHoldsTheScriptsAndTheNotices() throws IOException {
        Path top = unpacked.resolve(TOP);

        assertEquals(List.of(top), Folders.list(unpacked));
        assertTrue(Files.readString(top.resolve("bin/iic.bat")).startsWith("@echo off\r\n"));
        assertTrue(Files.exists(top.resolve("LICENSE")) && Files.exists(top.resolve("THIRD-PARTY.md")));
    }

    @Test
    void itKnowsItsVersion() throws Exception {
        assertTrue(shell.run("iic --version").out().contains(PROJECT.version()));
    }

    @Test
    void theWarmUpModelsAreValid() throws Exception {
        Outcome outcome = shell.run("iic check pool.pn safe.spec unsafe.spec");

        assertEquals("", outcome.err());
        assertEquals(1, outcome.status());
    }

    @Test
    void aSpecFileLoadsArchivedClassesAndNoXtext() throws Exception {
        assertHolds(shell.run("JAVA_OPTS=-Xlog:class+load:file=classes.log iic check --json safe.spec"));

        String loaded = Files.readString(shell.folder().resolve("classes.log"));
        assertTrue(loaded.contains("net.iic.cli.Main source: shared objects file"));
        assertFalse(loaded.contains("org.eclipse."));
    }

    @Test
    void theSingleJarCanDrawADiagram() throws Exception {
        assertEquals(0, shell.run("iic convert pool.pn pool.svg").status());

        assertTrue(Files.readString(shell.folder().resolve("pool.svg")).contains("clients"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"JAVA_OPTS", "IIC_JAVA_OPTS", "JAVA_TOOL_OPTIONS"})
    void theUserChoosesHeapAndCollector(String variable) throws Exception {
        Outcome outcome = shell.run(variable + "='-Xmx64m -XX:+UseParallelGC -XX:+PrintFlagsFinal'"
                + " iic check --json safe.spec 2>&1 | grep -E ' MaxHeapSize | UseParallelGC |holds' | tr -s ' '");

        assertLinesMatch(List.of(".* MaxHeapSize = 67108864 .*", ".* UseParallelGC = true .*", ".*holds.*"),
                outcome.out().lines().toList());
    }

    @Test
    void aWarningOfTheJvmStaysOffStandardOutput() throws Exception {
        Outcome outcome = shell.run("JAVA_OPTS='-Xmx64m -Xmn128m' iic check --json safe.spec");

        assertHolds(outcome);
        assertTrue(outcome.err().contains("[warning]"), outcome.err());
    }

    @Test
    void aPathWithAnAccentWorksInTheCLocale() throws Exception {
        assertHolds(shell.run("cp one.pn 'caf\u00e9 cr\u00e8me.pn'; LC_ALL=C iic check --json caf*.pn; rm caf*.pn"));
    }

    @Test
    void theScriptWorksThroughASymbolicLink() throws Exception {
        assertHolds(shell.run("ln -s \"$(command -v iic)\" link && ./link check --json safe.spec"));
    }

    @Test
    void aMissingJavaIsNamed() throws Exception {
        Outcome outcome = shell.run("JAVA_HOME=\"$PWD\" iic --version");

        assertEquals(4, outcome.status());
        assertTrue(outcome.err().contains("Java 17"), outcome.err());
    }

    private static void assertHolds(Outcome outcome) {
        assertLinesMatch(List.of("\\{.*\"result\": ?\"holds\".*}"), outcome.out().lines().toList(), outcome.err());
        assertEquals(0, outcome.status());
    }
}
