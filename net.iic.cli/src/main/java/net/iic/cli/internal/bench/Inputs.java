package net.iic.cli.internal.bench;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

import net.iic.cli.internal.args.Arguments;
import net.iic.cli.internal.args.UsageException;
import net.iic.cli.internal.io.BadInput;
import net.iic.cli.internal.io.Loader;
import net.iic.cli.internal.io.ModelFile;
import net.iic.cli.internal.io.Terminal;
import net.iic.engine.format.Format;
import net.iic.engine.format.InputException;
import net.iic.engine.format.PropertyFile;
import net.iic.engine.internal.format.text.Limits;
import net.iic.engine.internal.format.text.Source;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Net;

/**
 * An instance in the forms that contenders need: parsed, or as files. Each is made when it is first asked for, outside
 * the timed run, and a model is kept while the questions on it follow each other.
 */
final class Inputs implements Closeable {
    private final Terminal terminal;
    private Path current;
    private ModelFile model;
    private Path scratch;
    private Path plainCopy;

    Inputs(Terminal terminal) {
        this.terminal = terminal;
    }

    Net net(Instance instance) throws BadInput, UsageException {
        return model(instance).net();
    }

    /** Returns the one claim that the instance asks about. */
    Claim claim(Instance instance) throws BadInput, UsageException {
        ModelFile asked = loader(instance).ask(model(instance));
        if (!asked.refused().isEmpty()) {
            throw new BadInput(asked.refused().get(0).reason());
        }
        if (asked.questions().size() != 1) {
            throw new BadInput(instance.title(), "expected one property but found " + asked.questions().size()
                    + (instance.question().isEmpty() ? "; give one in a column 'property'" : ""));
        }
        return asked.questions().get(0).claim();
    }

    private ModelFile model(Instance instance) throws BadInput, UsageException {
        turnTo(instance);
        if (model == null) {
            model = loader(instance).open(instance.file().toString());
        }
        return model;
    }

    private Loader loader(Instance instance) throws UsageException {
        return new Loader(Arguments.parse(instance.checkArguments(instance.file())), List.of(), terminal);
    }

    /** Returns a temporary folder, which lasts while the model stays the same. */
    Path scratch(Instance instance) throws IOException {
        turnTo(instance);
        if (plainCopy == null) {
            close();
            scratch = Files.createTempDirectory("iic-bench");
            plainCopy = copy(instance.file());
        }
        return scratch;
    }

    /** Returns the model decompressed, so that every process gets the same input. */
    Path plainCopy(Instance instance) throws IOException {
        scratch(instance);
        return plainCopy;
    }

    /** Returns a file in the contest's property format that has the question. */
    Path propertyFile(Instance instance) throws IOException, BadInput, UsageException {
        if (instance.properties().isPresent()) {
            return instance.properties().get();
        }
        return Files.writeString(scratch(instance).resolve("question.properties.xml"),
                ContestXml.of(claim(instance), net(instance)));
    }

    /** Returns where the question is in {@link #propertyFile}, counted from 1. */
    int position(Instance instance) throws BadInput, UsageException {
        try {
            return instance.properties().isEmpty() ? 1
                    : PropertyFile.read(instance.properties().get(), net(instance)).names()
                            .indexOf(instance.question()) + 1;
        } catch (InputException bad) {
            throw new BadInput(bad.diagnostic());
        }
    }

    private void turnTo(Instance instance) {
        if (!instance.file().equals(current)) {
            current = instance.file();
            model = null;
            plainCopy = null;
        }
    }

    /** Copies a model, and the files beside it that hold its target and initial states. */
    private Path copy(Path file) throws IOException {
        String name = file.getFileName().toString();
        for (String extension : List.of(".prop", ".init", ".PROP", ".INIT")) {
            String companion = Format.stem(name) + extension;
            if (Files.exists(file.resolveSibling(companion)) && !Files.exists(scratch.resolve(companion))) {
                Files.copy(file.resolveSibling(companion), scratch.resolve(companion));
            }
        }
        Path copy = scratch.resolve(Format.uncompressed(name));
        try (Source source = Source.of(file)) {
            Files.copy(source.bytes(Limits.FILE_BYTES), copy);
        }
        return copy;
    }

    @Override
    public void close() throws IOException {
        if (scratch != null) {
            try (Stream<Path> contents = Files.walk(scratch)) {
                for (Path path : contents.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
            scratch = null;
        }
    }
}
