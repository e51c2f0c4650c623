package net.iic.acceptance;

import static net.iic.acceptance.Build.PROJECT;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

import net.iic.releng.Bundle;
import net.iic.releng.Eclipse;
import net.iic.releng.Folders;
import net.iic.releng.P2;

/** What a user may have installed before this build, made from the jars of {@code releng/compatibility}. */
final class Repositories {
    static final String EARLIER_VERSION = "0.0.1.earlier";

    private Repositories() {
    }

    /** A release of the Eclipse Platform without IIC. */
    static Eclipse eclipse(String release) throws IOException, InterruptedException {
        Path folder = Build.scratch(release);
        return new P2(bundlesOf(release), folder.resolve("p2")).assemble(folder.resolve("eclipse"));
    }

    /** A repository with a release of Xtext, and with our site's copies of the libraries that it leaves open. */
    static Path xtext(String release) throws IOException, InterruptedException {
        List<Bundle> bundles = bundlesOf(release);
        List<String> replaced = bundles.stream().map(Bundle::name).toList();
        PROJECT.bundles("net.iic.updatesite").stream()
                .filter(bundle -> !isOurs(bundle) && !replaced.contains(bundle.name()))
                .forEach(bundles::add);
        return publish(Build.scratch(release), bundles, List.of());
    }

    /** The update site with this build's code under {@link #EARLIER_VERSION}. */
    static Path earlierBuild() throws IOException, InterruptedException {
        Path folder = Build.scratch("earlier-build");
        List<Bundle> bundles = new ArrayList<>();
        for (Bundle bundle : PROJECT.bundles("net.iic.updatesite")) {
            bundles.add(isOurs(bundle) ? backdateBundle(copy(bundle.jar(), folder)) : bundle);
        }
        return publish(folder, bundles, List.of(backdateFeature(copy(PROJECT.jar("net.iic.feature"), folder))));
    }

    static List<Bundle> bundlesOf(String release) throws IOException {
        List<Bundle> bundles = new ArrayList<>();
        for (Path jar : Folders.list(PROJECT.target("releng/compatibility").resolve(release))) {
            bundles.add(Bundle.read(jar));
        }
        return bundles;
    }

    static boolean isOurs(Bundle bundle) {
        return bundle.name().startsWith("net.iic.") && !bundle.name().endsWith(".tests");
    }

    private static Path publish(Path folder, List<Bundle> bundles, List<Path> features)
            throws IOException, InterruptedException {
        Path repository = folder.resolve("repository");
        new P2(PROJECT.bundles("releng/platform"), folder.resolve("p2")).publish(bundles, features, repository);
        return repository;
    }

    private static Path copy(Path jar, Path folder) throws IOException {
        return Files.copy(jar, folder.resolve(jar.getFileName()));
    }

    private static Bundle backdateBundle(Path jar) throws IOException {
        try (FileSystem contents = FileSystems.newFileSystem(jar)) {
            Path file = contents.getPath(JarFile.MANIFEST_NAME);
            Manifest manifest;
            try (InputStream in = Files.newInputStream(file)) {
                manifest = new Manifest(in);
            }
            manifest.getMainAttributes().putValue("Bundle-Version", EARLIER_VERSION);
            try (OutputStream out = Files.newOutputStream(file)) {
                manifest.write(out);
            }
        }
        return Bundle.read(jar);
    }

    private static Path backdateFeature(Path jar) throws IOException {
        try (FileSystem contents = FileSystems.newFileSystem(jar)) {
            Path file = contents.getPath("feature.xml");
            Files.writeString(file, Files.readString(file).replaceAll("\\d+\\.\\d+\\.\\d+\\.v\\d+", EARLIER_VERSION));
        }
        return jar;
    }
}
