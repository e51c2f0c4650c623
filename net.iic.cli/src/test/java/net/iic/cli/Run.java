package net.iic.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;

import net.iic.cli.internal.Cli;
import net.iic.cli.internal.io.Terminal;

/** What one command printed, and its exit status. */
record Run(int status, String out, String err) {
    /** Runs a command in this process, as if its output went to files. */
    static Run iic(Object... words) {
        return on(false, Map.of(), words);
    }

    static Run on(boolean screen, Map<String, String> environment, Object... words) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Cli.run(Arrays.stream(words).map(Object::toString).toList(),
                new Terminal(out, screen, err, screen, environment));
        return new Run(status, out.toString().replace("\r\n", "\n"), err.toString().replace("\r\n", "\n"));
    }

    Run exits(int expected) {
        assertEquals(expected, status, this::toString);
        return this;
    }

    Run prints(String text) {
        assertTrue(out.contains(text), () -> "expected " + text + " in " + this);
        return this;
    }

    Run complains(String text) {
        assertTrue(err.contains(text), () -> "expected " + text + " in " + this);
        return this;
    }

    List<JsonObject> json() {
        return out.lines().map(line -> JsonParser.parseString(line).getAsJsonObject()).toList();
    }

    /** Returns one member of each JSON line. */
    List<String> each(String key) {
        return json().stream().map(line -> line.get(key).getAsString()).toList();
    }
}
