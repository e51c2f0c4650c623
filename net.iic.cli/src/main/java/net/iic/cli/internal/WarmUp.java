package net.iic.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

import net.iic.cli.internal.io.Status;
import net.iic.cli.internal.io.Terminal;

/**
 * Loads what a typical run needs, so that the launcher can list it for the class-data archive. The JVM archives a
 * lambda or a class of the JDK only if it has been used, so this runs real commands on small models.
 */
public final class WarmUp {
    /** Which techniques a run needs depends on its net, so all classes of these packages are loaded. */
    private static final List<String> PACKAGES = List.of("net/iic/cli/", "net/iic/engine/");
    private static final String CLASS = ".class";

    private WarmUp() {
    }

    /** Takes the folder with the models and {@code commands.txt}, and exits with 1 if a command ends in an error. */
    public static void main(String[] arguments) throws IOException, ClassNotFoundException {
        Path folder = Path.of(arguments[0]);
        boolean failed = false;
        for (String line : Files.readAllLines(folder.resolve("commands.txt"))) {
            if (!line.isBlank() && !line.startsWith("#")) {
                List<String> words = Arrays.stream(line.split(" \\| "))
                        .map(word -> Files.exists(folder.resolve(word)) ? folder.resolve(word).toString() : word)
                        .toList();
                int status = Cli.run(words, Terminal.system());
                failed |= status == Status.BAD_INPUT.code() || status == Status.INTERNAL_FAILURE.code();
            }
        }
        try (JarFile jar = new JarFile(System.getProperty("java.class.path"))) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                String name = entry.getName();
                if (name.endsWith(CLASS) && PACKAGES.stream().anyMatch(name::startsWith)) {
                    Class.forName(name.substring(0, name.length() - CLASS.length()).replace('/', '.'), false,
                            WarmUp.class.getClassLoader());
                }
            }
        }
        // Main uses these, and one class that the archive lacks would make the JVM open its own image.
        Runtime.getRuntime().addShutdownHook(new Thread("archived too"));
        new CountDownLatch(1).countDown();
        ProcessHandle.current().parent();
        System.exit(failed ? 1 : 0);
    }
}
