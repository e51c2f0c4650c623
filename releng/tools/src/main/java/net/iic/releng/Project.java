package net.iic.releng;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Where a checkout keeps what the build has made. */
public record Project(Path root, String version) {

    /** Holds a normalised absolute root, because p2 compares locations as text. */
    public Project {
        root = root.toAbsolutePath().normalize();
    }

    /** The build folder of the module at a path from the root. */
    public Path target(String module) {
        return root.resolve(module).resolve("target");
    }

    /** The packaged jar of a top-level module. */
    public Path jar(String module) {
        return target(module).resolve(module + "-" + version + ".jar");
    }

    /** The bundles that a platform module or the update site lists as its dependencies. */
    public List<Bundle> bundles(String module) throws IOException {
        return Bundle.readClassPath(target(module).resolve("bundles.txt"));
    }

    /** The target platform without IIC. Copy it before starting it. */
    public Eclipse platform() {
        return new Eclipse(target("releng/platform").resolve("eclipse"));
    }

    /** The update site as a folder. */
    public Path site() {
        return target("net.iic.updatesite").resolve("repository");
    }

    /** The update site as an archive. */
    public Path siteArchive() {
        return target("net.iic.updatesite").resolve("iic-updatesite-" + version + ".zip");
    }
}
