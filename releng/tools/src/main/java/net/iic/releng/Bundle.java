package net.iic.releng;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarFile;

/** An OSGi bundle's jar, with the symbolic name and version from its manifest. */
public record Bundle(Path jar, String name, String version) {

    /** Fails if the jar is no bundle. */
    public static Bundle read(Path jar) throws IOException {
        try (JarFile file = new JarFile(jar.toFile(), false)) {
            Attributes headers = file.getManifest().getMainAttributes();
            String name = headers.getValue("Bundle-SymbolicName");
            if (name == null) {
                throw new IOException(jar + " is not an OSGi bundle");
            }
            return new Bundle(jar, name.split(";")[0].strip(), headers.getValue("Bundle-Version").strip());
        }
    }

    /** The bundles of a file written by {@code dependency:build-classpath}. */
    public static List<Bundle> readClassPath(Path file) throws IOException {
        List<Bundle> bundles = new ArrayList<>();
        for (String entry : Files.readString(file).strip().split(File.pathSeparator)) {
            bundles.add(read(Path.of(entry)));
        }
        return bundles;
    }

    /** Copies the jar into the folder under the file name that Eclipse would give it. */
    Bundle copyInto(Path folder) throws IOException {
        Path copy = Files.createDirectories(folder).resolve(name + "_" + version + ".jar");
        return new Bundle(Files.copy(jar, copy), name, version);
    }
}
