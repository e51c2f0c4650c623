package net.iic.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import net.iic.engine.model.Model;
import net.iic.engine.model.Place;
import net.iic.engine.model.Specification;
import net.iic.engine.model.Transition;

/** Shorthands for the tests. */
public final class Texts {
    private Texts() {
    }

    /** Returns the files of the examples folder. */
    public static List<Path> examples() {
        try (Stream<Path> files = Files.list(Path.of("..", "examples"))) {
            return files.filter(file -> file.toString().endsWith(".pn")).sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads a file, with LF line ends however it was checked out. */
    public static String read(Path file) {
        try {
            return Files.readString(file).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Compiles a text that must have no errors. */
    public static Model model(String text) {
        Compilation compilation = Pn.compile(text);
        return compilation.model().orElseGet(() -> fail(compilation.diagnostics() + " in\n" + text));
    }

    /** Compiles a text that must have no errors, and may have claims of any kind. */
    public static Specification specification(String text) {
        Compilation compilation = Pn.compile(text);
        return compilation.specification().orElseGet(() -> fail(compilation.diagnostics() + " in\n" + text));
    }

    /** Returns the errors of a text. */
    public static List<Diagnostic> errors(String text) {
        return Pn.compile(text).diagnostics().stream().filter(Diagnostic::isError).toList();
    }

    /** Compiles a text that must have exactly one error. */
    public static Diagnostic onlyError(String text) {
        List<Diagnostic> errors = errors(text);
        assertEquals(1, errors.size(), errors::toString);
        return errors.get(0);
    }

    /** Lists the places of a model. */
    public static List<String> placeNames(Model model) {
        return model.net().places().stream().map(Place::name).toList();
    }

    /** Lists the transitions of a model. */
    public static List<String> transitionNames(Model model) {
        return model.net().transitions().stream().map(Transition::name).toList();
    }
}
