package net.iic.releng;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** An Eclipse installation. It changes itself with its own p2 director, as a user's Eclipse does. */
public record Eclipse(Path home) {
    /** The unit that users choose in "Install New Software". */
    public static final String FEATURE = "net.iic.feature.feature.group";

    private static final String DIRECTOR = "org.eclipse.equinox.p2.director";

    /** Replaces the folder by a copy of this installation, which must not have been started yet. */
    public Eclipse copyTo(Path folder) throws IOException {
        Folders.copy(home, Folders.recreate(folder));
        return new Eclipse(folder);
    }

    /** Installs the newest version of each unit from a repository in a folder. */
    public void install(Path repository, String... units) throws IOException, InterruptedException {
        install(P2.location(repository), units);
    }

    /** Installs the newest version of each unit from a zipped repository. */
    public void installFromArchive(Path archive, String... units) throws IOException, InterruptedException {
        install("jar:" + P2.location(archive) + "!/", units);
    }

    /** Installs the newest version of each unit from the repository at a URL. */
    public void install(String repository, String... units) throws IOException, InterruptedException {
        direct("-repository", repository, "-installIU", String.join(",", units));
    }

    /** Exchanges the installed version of a unit for the newest one in the repository, in one transaction. */
    public void update(Path repository, String unit) throws IOException, InterruptedException {
        direct("-repository", P2.location(repository), "-uninstallIU", unit, "-installIU", unit);
    }

    /** Also removes the bundles that only this unit needed. */
    public void uninstall(String unit) throws IOException, InterruptedException {
        direct("-uninstallIU", unit);
    }

    /** The bundles that the next start will load. */
    public List<Bundle> bundles() throws IOException {
        return Files.readAllLines(bundleList()).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split(","))
                .map(fields -> new Bundle(home.resolve(fields[2]), fields[0], fields[1]))
                .toList();
    }

    /** Makes the next start load a bundle, without telling p2, so that it cannot influence what p2 installs. */
    public void addUnmanaged(Bundle bundle) throws IOException {
        Path copy = home.resolve("plugins").resolve(bundle.name() + ".jar");
        Files.deleteIfExists(copy);
        Files.copy(bundle.jar(), copy);
        List<String> lines = new ArrayList<>(Files.readAllLines(bundleList()));
        lines.removeIf(line -> line.startsWith(bundle.name() + ","));
        lines.add(String.join(",", bundle.name(), bundle.version(), "plugins/" + copy.getFileName(), "4", "false"));
        Files.write(bundleList(), lines);
    }

    /** The command that starts this installation. */
    public List<String> command(List<String> jvmOptions, List<String> arguments) throws IOException {
        Path launcher = Folders.list(home.resolve("plugins")).stream()
                .filter(jar -> jar.getFileName().toString().startsWith("org.eclipse.equinox.launcher_"))
                .findFirst()
                .orElseThrow(() -> new IOException(home + " has no launcher"));
        List<String> command = Host.java();
        command.addAll(jvmOptions);
        command.addAll(List.of("-jar", launcher.toString(), "-nosplash", "-consoleLog"));
        command.addAll(arguments);
        return command;
    }

    /** The command for a short application that needs neither a display nor a workspace. */
    List<String> headless(String application, List<String> arguments) throws IOException {
        List<String> all = new ArrayList<>(List.of("-data", "@none", "-application", application));
        all.addAll(arguments);
        return command(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC",
                // By default p2 replaces http by https, even on the loopback interface.
                "-Dp2.httpRule=allow",
                // Newer JDKs limit XML entities more tightly than p2's metadata allows.
                "-Djdk.xml.maxGeneralEntitySizeLimit=0", "-Djdk.xml.totalEntitySizeLimit=0"), all);
    }

    private void direct(String... arguments) throws IOException, InterruptedException {
        Command.output(headless(DIRECTOR, List.of(arguments)));
    }

    private Path bundleList() {
        return home.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info");
    }
}
