package net.iic.releng;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;

/** Runs p2's applications straight from a platform's jars, which is possible before any Eclipse is assembled. */
public final class P2 {
    private static final String FRAMEWORK = "org.eclipse.osgi";

    /** The bundles that Eclipse starts eagerly, with their start levels. */
    private static final Map<String, Integer> STARTED = Map.of(
            "org.eclipse.equinox.simpleconfigurator", 1,
            "org.apache.felix.scr", 2,
            "org.eclipse.equinox.common", 2,
            "org.eclipse.equinox.event", 2,
            "org.eclipse.core.runtime", 4);

    private final List<Bundle> platform;
    private final Path scratch;

    /** Empties the scratch folder and takes it over. */
    public P2(List<Bundle> platform, Path scratch) throws IOException {
        this.platform = List.copyOf(platform);
        this.scratch = Folders.recreate(scratch);
        writeConfiguration();
    }

    /** Replaces the repository by one with these bundles and feature jars. */
    public void publish(List<Bundle> bundles, List<Path> features, Path repository)
            throws IOException, InterruptedException {
        Path source = Folders.recreate(scratch.resolve("source"));
        for (Bundle bundle : bundles) {
            bundle.copyInto(source.resolve("plugins"));
        }
        for (Path feature : features) {
            Files.copy(feature, Files.createDirectories(source.resolve("features")).resolve(feature.getFileName()));
        }
        String location = location(Folders.recreate(repository));
        run("publisher.FeaturesAndBundlesPublisher", List.of("-source", source.toString(),
                "-metadataRepository", location, "-metadataRepositoryName", "IIC",
                "-artifactRepository", location, "-artifactRepositoryName", "IIC", "-publishArtifacts", "-compress"));
    }

    /** Adds the categories of a {@code category.xml} to a published repository. */
    public void categorise(Path repository, Path categories) throws IOException, InterruptedException {
        run("publisher.CategoryPublisher", List.of("-metadataRepository", location(repository),
                "-categoryDefinition", location(categories), "-categoryQualifier", "net.iic", "-compress"));
    }

    /** Replaces the folder by an Eclipse that consists of the whole platform and can be moved. */
    public Eclipse assemble(Path home) throws IOException, InterruptedException {
        Path repository = scratch.resolve("repository");
        publish(platform, List.of(), repository);
        Path product = Files.writeString(scratch.resolve("ide.product"), product());
        run("publisher.ProductPublisher", List.of("-productFile", product.toString(), "-flavor", "tooling",
                "-metadataRepository", location(repository), "-artifactRepository", location(repository),
                "-append", "-configs", Host.current().configuration()));

        // On macOS p2 moves an installation into a folder of this shape unless it is asked for one.
        Path destination = scratch.resolve(Host.current() == Host.MAC ? "Eclipse.app/Contents/Eclipse" : "eclipse");
        List<String> arguments = new ArrayList<>(List.of("-repository", location(repository),
                "-installIU", "net.iic.platform", "-profile", "IDE", "-roaming",
                "-destination", destination.toString(), "-bundlepool", destination.toString(),
                "-profileProperties", "org.eclipse.update.install.features=true"));
        arguments.addAll(Host.current().directorArguments());
        run("director", arguments);
        return new Eclipse(destination).copyTo(home);
    }

    private String product() {
        String plugins = platform.stream()
                .map(bundle -> "<plugin id='%s'/>".formatted(bundle.name()))
                .collect(Collectors.joining("\n"));
        String started = STARTED.entrySet().stream()
                .map(e -> "<plugin id='" + e.getKey() + "' autoStart='true' startLevel='" + e.getValue() + "'/>")
                .collect(Collectors.joining("\n"));
        return """
                <?xml version="1.0" encoding="UTF-8"?>
                <product name="Eclipse Platform" uid="net.iic.platform" version="%s" id="org.eclipse.platform.ide"
                         application="org.eclipse.ui.ide.workbench" useFeatures="false" includeLaunchers="false">
                    <plugins>%s</plugins>
                    <configurations>%s</configurations>
                </product>
                """.formatted(bundle("org.eclipse.platform").version(), plugins, started);
    }

    private void writeConfiguration() throws IOException {
        // Copies beside the configuration have paths without commas, which separate the entries of osgi.bundles.
        List<String> entries = new ArrayList<>();
        for (Bundle bundle : platform) {
            Path copy = bundle.copyInto(scratch.resolve("plugins")).jar();
            if (!bundle.name().equals(FRAMEWORK)) {
                Integer level = STARTED.get(bundle.name());
                entries.add("reference:file:" + copy.getFileName() + (level == null ? "" : "@" + level + ":start"));
            }
        }
        Properties settings = new Properties();
        settings.setProperty("osgi.bundles", String.join(",", entries));
        settings.setProperty("eclipse.p2.data.area", "@config.dir/../p2");
        Path file = Files.createDirectories(scratch.resolve("configuration")).resolve("config.ini");
        try (OutputStream out = Files.newOutputStream(file)) {
            settings.store(out, null);
        }
    }

    private void run(String application, List<String> arguments) throws IOException, InterruptedException {
        Command.output(new Eclipse(scratch).headless("org.eclipse.equinox.p2." + application, arguments));
    }

    private Bundle bundle(String name) {
        return platform.stream().filter(bundle -> bundle.name().equals(name)).findFirst().orElseThrow();
    }

    /** Unencoded, because p2 encodes what it is given once more. */
    static String location(Path path) {
        return "file:" + path.toUri().getPath();
    }
}
