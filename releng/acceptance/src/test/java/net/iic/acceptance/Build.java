package net.iic.acceptance;

import java.io.IOException;
import java.nio.file.Path;

import net.iic.releng.Folders;
import net.iic.releng.Project;

/** The build under test. */
final class Build {
    static final Project PROJECT =
            new Project(Path.of(System.getProperty("iic.root")), System.getProperty("iic.version"));

    private Build() {
    }

    /** An empty folder, which stays after the test for a look at what went wrong. Its path has a space in it. */
    static Path scratch(String name) throws IOException {
        return Folders.recreate(PROJECT.target("releng/acceptance").resolve("scratch folders").resolve(name));
    }
}
