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

import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import net.iic.acceptance.Shell.Outcome;
import net.iic.releng.Folders;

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
        Files.writeString(shell.folder().resolve("endless.spec"),
                "vars a rules true -> a' = a + 1; init a = 0 target a >= 1000000000000");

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
        Outcome outcome = shell.run("lib=$(dirname \"$(command -v iic)\")/../lib\n"
                + "\"$JAVA_HOME/bin/java\" -cp \"$lib/iic.jar\" net.iic.cli.internal.WarmUp .");

        assertEquals("", outcome.err());
        assertEquals(0, outcome.status());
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

    @ParameterizedTest
    @ValueSource(strings = {"IIC_JAVA_OPTS=-Xmx1z", "JAVA_TOOL_OPTIONS=-XX:+NoSuchFlag", "JAVA_OPTS=-version"})
    void aJvmThatRunsNoCheckGivesNoVerdict(String setting) throws Exception {
        Outcome outcome = shell.run(setting + " iic check safe.spec");

        assertEquals(4, outcome.status());
        assertTrue(outcome.err().contains("Java did not start"), outcome.err());
    }

    @Test
    void theUsersShareOfMemoryCounts() throws Exception {
        Outcome outcome = shell.run("JAVA_TOOL_OPTIONS='-XX:MaxRAMPercentage=7 -XX:+PrintFlagsFinal' iic --version");

        assertTrue(outcome.err().matches("(?s).* MaxRAMPercentage += 7\\.0.*"), outcome.err());
    }

    @Test
    void theLanguageServerSpeaksThroughTheScript() throws Exception {
        Outcome outcome = shell.run("""
                say() { printf 'Content-Length: %s\\r\\n\\r\\n%s' "${#1}" "$1"; }
                { say '{"jsonrpc":"2.0","id":1,"method":"initialize","params":{"capabilities":{}}}'
                  for try in $(seq 600); do grep -qs hoverProvider replies && break; sleep 0.1; done
                  say '{"jsonrpc":"2.0","id":2,"method":"shutdown"}'
                  say '{"jsonrpc":"2.0","method":"exit"}'
                } | iic lsp --stdio >replies && cat replies""");

        assertTrue(outcome.out().startsWith("Content-Length: "), outcome::toString);
    }

    @Test
    void aSignalToTheScriptStopsTheSearchAndKeepsTheReport() throws Exception {
        Outcome outcome = shell.run(duringASearch("kill -TERM $script; wait $script; echo $?; cat report.xml"));

        assertTrue(outcome.out().startsWith("143\n") && outcome.out().contains("cancelled"), outcome::toString);
    }

    @Test
    void killingTheScriptEndsTheJvm() throws Exception {
        // The pipe ends only when the JVM has.
        Outcome outcome = shell.run(duringASearch("sleep 1; kill -KILL $script; cat <&3"));

        assertFalse(outcome.out().contains("timeout"), outcome::toString);
    }

    /** Runs commands once a first verdict has come through descriptor 3, and a second search is at work. */
    private static String duringASearch(String commands) {
        return """
                rm -f verdicts; mkfifo verdicts
                iic check --json --engine backward --junit report.xml safe.spec endless.spec >verdicts &
                script=$!
                exec 3<verdicts
                read -r first <&3
                """ + commands;
    }

    @Test
    void eachJdkBehindAShimGetsItsOwnArchive() throws Exception {
        Outcome outcome = shell.run("""
                mkdir -p shim/bin other/bin other/lib/server
                cp -L "$JAVA_HOME/bin/java" other/bin
                cp -L "$JAVA_HOME/lib/libjli."* other/lib
                cp -L "$JAVA_HOME/lib/server/libjvm."* other/lib/server
                for part in "$JAVA_HOME"/lib/* ; do [ -e "other/lib/${part##*/}" ] || ln -s "$part" other/lib; done
                ln -s "$JAVA_HOME/conf" other
                printf '#!/bin/sh\\nexec "$JDK/bin/java" "$@"\\n' >shim/bin/java && chmod +x shim/bin/java
                for jdk in "$JAVA_HOME" "$PWD/other" "$JAVA_HOME"; do
                    JDK=$jdk JAVA_HOME=$PWD/shim iic --version >/dev/null
                    ls "$XDG_CACHE_HOME"/iic/*.jsa | wc -l
                done""");

        assertEquals(List.of("1", "2", "2"), outcome.out().lines().map(String::strip).toList(), outcome.err());
    }

    private static void assertHolds(Outcome outcome) {
        assertLinesMatch(List.of("\\{.*\"result\": ?\"holds\".*}"), outcome.out().lines().toList(), outcome.err());
        assertEquals(0, outcome.status());
    }
}
