package net.iic.acceptance;

import static net.iic.acceptance.Build.PROJECT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

import net.iic.acceptance.Page.Block;
import net.iic.releng.Command;
import net.iic.releng.Folders;
import net.iic.releng.Host;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Follows {@code docs/library.md}, with a scratch repository in place of the developer's own. */
class LibraryIT {
    private static final String ENGINE = "net.iic.engine";

    private static Path folder;

    @BeforeAll
    static void installTheEngine() throws Exception {
        folder = Build.scratch("library");
        // What the outer build has downloaded serves as a remote repository, which spares a second download.
        Files.writeString(folder.resolve("settings.xml"), template("settings.xml")
                .replace("@repository@", Path.of(System.getProperty("maven.repository")).toUri().toString()));
        maven(copyOfTheEngine(), "install", "-pl", ENGINE, "-am", "-Dmaven.test.skip", "-DskipLint");
    }

    @Test
    void aSeparateProjectRunsTheManualsProgram() throws Exception {
        List<Block> blocks = Page.read(PROJECT.root().resolve("docs/library.md")).blocks();
        Path consumer = folder.resolve("consumer");
        Path sources = Files.createDirectories(consumer.resolve("src/main/java"));
        Files.writeString(sources.resolve("Mutex.java"), first(blocks, "java"));
        Files.writeString(consumer.resolve("pom.xml"),
                template("consumer.xml").replace("@dependency@", first(blocks, "xml")));

        String output = maven(consumer, "compile", "exec:java", "-Dexec.mainClass=Mutex");

        assertTrue(output.contains(first(blocks, "text").strip()), output);
    }

    @Test
    void theJavadocCoversTheApiAndNothingInternal() throws IOException {
        try (FileSystem javadoc = FileSystems.newFileSystem(installed("javadoc"))) {
            assertEquals(List.of(ENGINE, ENGINE + ".evidence", ENGINE + ".format", ENGINE + ".model", ENGINE + ".wsts"),
                    Files.readAllLines(javadoc.getPath("element-list")).stream()
                            .filter(line -> !line.startsWith("module:")).toList());
        }
    }

    @Test
    void theSourcesAreInstalledToo() throws IOException {
        try (FileSystem sources = FileSystems.newFileSystem(installed("sources"))) {
            assertFalse(Files.readString(sources.getPath("net/iic/engine/Verifier.java")).isBlank());
        }
    }

    /** A copy, so that the inner build cannot replace a jar that other tests are reading. */
    private static Path copyOfTheEngine() throws IOException {
        Path checkout = Files.createDirectories(folder.resolve("checkout"));
        String pom = Files.readString(PROJECT.root().resolve("pom.xml"));
        String otherModules = "<module>(?!" + Pattern.quote(ENGINE) + "<).*</module>";
        Files.writeString(checkout.resolve("pom.xml"), pom.replaceAll(otherModules, ""));
        Path engine = PROJECT.root().resolve(ENGINE);
        Folders.copy(engine.resolve("src/main"), checkout.resolve(ENGINE).resolve("src/main"));
        for (String file : List.of("pom.xml", "bnd.bnd")) {
            Files.copy(engine.resolve(file), checkout.resolve(ENGINE).resolve(file));
        }
        return checkout;
    }

    private static String maven(Path project, String... arguments) throws IOException, InterruptedException {
        Path mvn = Path.of(System.getProperty("maven.home"), "bin", Host.current() == Host.WINDOWS ? "mvn.cmd" : "mvn");
        List<String> command = new ArrayList<>(List.of(mvn.toString(), "--batch-mode", "--quiet", "--lax-checksums",
                "--global-settings", folder.resolve("settings.xml").toString(),
                "-Dmaven.repo.local=" + folder.resolve("repository")));
        command.addAll(List.of(arguments));
        return Command.output(new ProcessBuilder(command).directory(project.toFile()));
    }

    private static Path installed(String classifier) {
        return folder.resolve("repository/net/iic").resolve(ENGINE).resolve(PROJECT.version())
                .resolve(ENGINE + "-" + PROJECT.version() + "-" + classifier + ".jar");
    }

    private static String first(List<Block> blocks, String language) {
        return blocks.stream().filter(block -> block.is(language)).findFirst().orElseThrow().text();
    }

    private static String template(String name) throws IOException {
        try (InputStream in = LibraryIT.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
