package net.iic.releng;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The machine that runs the build, in Eclipse's terms for operating system, window system and processor. */
public enum Host {
    LINUX("linux", "gtk"), MAC("macosx", "cocoa"), WINDOWS("win32", "win32");

    private final String os;
    private final String windowSystem;

    Host(String os, String windowSystem) {
        this.os = os;
        this.windowSystem = windowSystem;
    }

    /** Takes any system that is neither macOS nor Windows for Linux. */
    public static Host current() {
        String name = System.getProperty("os.name");
        if (name.startsWith("Windows")) {
            return WINDOWS;
        }
        return name.startsWith("Mac") ? MAC : LINUX;
    }

    /** The start of a command that runs the same JVM as this process. The caller may extend the list. */
    public static List<String> java() {
        return new ArrayList<>(List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    }

    /** As the product publisher wants it, such as {@code gtk.linux.x86_64}. */
    String configuration() {
        return windowSystem + "." + os + "." + architecture();
    }

    List<String> directorArguments() {
        return List.of("-p2.os", os, "-p2.ws", windowSystem, "-p2.arch", architecture());
    }

    private static String architecture() {
        String name = System.getProperty("os.arch");
        return name.equals("amd64") ? "x86_64" : name;
    }
}
