package net.iic.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Small models that several tests use. */
final class Models {
    static final String DOOR = """
            const KEYS = 1
            place outside = any, key = KEYS, inside
            transition enter: outside + key -> inside
            transition leave: inside -> outside + key
            property alone: never inside >= 2
            property open: possible inside >= 1
            """;
    static final String SAFE = "vars a b rules a >= 1 -> a' = a - 1, b' = b + 1; init a = 1, b = 0 target b >= 2";
    static final String UNSAFE = SAFE.replace("init a = 1", "init a >= 1");
    /** Backward search needs a round for each of these tokens, so it never finishes. */
    static final String DEEP = UNSAFE.replace("b >= 2", "b >= 1000000000000");
    static final String LAMP = """
            <pnml><net id='lamp'><place id='off'><initialMarking><text>2</text></initialMarking></place><place id='on'/>
            <transition id='light'/><arc source='off' target='light'/><arc source='light' target='on'/></net></pnml>""";
    static final String LAMP_QUESTIONS = """
            <property-set xmlns="http://mcc.lip6.fr/">
            <property><id>lit</id><formula><exists-path><finally><integer-le><integer-constant>1</integer-constant>
              <tokens-count><place>on</place></tokens-count></integer-le></finally></exists-path></formula></property>
            <property><id>temporal</id>
              <formula><all-paths><finally><deadlock/></finally></all-paths></formula></property>
            <property><id>most</id><formula><place-bound><place>on</place></place-bound></formula></property>
            <property><id>lively</id><formula><liveness/></formula></property>
            </property-set>""";

    private Models() {
    }

    static Path write(Path folder, String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }
}
