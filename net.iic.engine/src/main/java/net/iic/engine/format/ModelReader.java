package net.iic.engine.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import net.iic.engine.internal.format.Recognizer;
import net.iic.engine.internal.format.greatspn.ProjectReader;
import net.iic.engine.internal.format.lola.LolaReader;
import net.iic.engine.internal.format.pnml.PnmlReader;
import net.iic.engine.internal.format.spec.SpecReader;
import net.iic.engine.internal.format.tapaal.TapnReader;
import net.iic.engine.internal.format.text.Parsed;
import net.iic.engine.internal.format.text.Source;
import net.iic.engine.internal.format.text.Texts;
import net.iic.engine.internal.format.tina.NdrReader;
import net.iic.engine.internal.format.tina.NetReader;
import net.iic.engine.internal.format.tts.TtsReader;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Model;
import net.iic.engine.model.Property;

/**
 * Reads the files of other tools, compressed or not, in any encoding that {@link TextFiles} knows. {@code open} gives
 * all that a file holds, and {@code read} only its net and coverability questions. Whatever goes wrong, running out of
 * memory included, is an {@link InputException}.
 */
public final class ModelReader {
    private ModelReader() {
    }

    /**
     * Reads a file in the {@link FileFormat} that its name stands for. Unless the options say otherwise, the target and
     * the initial states of {@code x.tts} come from {@code x.prop} and {@code x.init}.
     */
    public static NetFile open(Path file, ReadOptions options) throws InputException {
        return new NetFile(parse(Source.of(file), options, false));
    }

    /**
     * Reads a stream, and closes it.
     *
     * @param name tells the format, and stands for the stream in messages
     */
    public static NetFile open(String name, InputStream contents, ReadOptions options) throws InputException {
        return new NetFile(parse(Source.of(name, contents), options, false));
    }

    /** Reads a file with the {@linkplain ReadOptions#defaults() default options}. */
    public static Reading read(Path file) throws InputException {
        return read(file, ReadOptions.defaults());
    }

    /** Like {@link #open(Path, ReadOptions)}, but a warning stands for each claim that is no coverability question. */
    public static Reading read(Path file, ReadOptions options) throws InputException {
        return read(Source.of(file), options);
    }

    /**
     * Reads a stream, and closes it.
     *
     * @param name tells the format, and stands for the stream in messages
     */
    public static Reading read(String name, InputStream contents, ReadOptions options) throws InputException {
        return read(Source.of(name, contents), options);
    }

    /**
     * Lists the nets of a file in order, each by a key for {@link ReadOptions#withNet}. The list is empty if the name
     * stands for a format that {@linkplain FileFormat#mayHoldSeveralNets() has no such choice}.
     */
    public static List<String> netsIn(Path file) throws InputException {
        Source source = Source.of(file);
        FileFormat format = FileFormat.of(source.name()).orElse(FileFormat.PNML);
        try (source) {
            if (format == FileFormat.GREATSPN) {
                return new ProjectReader(source, ReadOptions.defaults()).listNets();
            }
            return format == FileFormat.PNML ? PnmlReader.listNets(source) : List.of();
        } catch (IOException failure) {
            throw source.explain(failure);
        } catch (OutOfMemoryError full) {
            throw source.outOfMemory();
        }
    }

    /**
     * Tells whether a file is meant to be a model in a {@link FileFormat}, though it may have errors. The name decides,
     * except for {@code .xml}, {@code .net}, {@code .spec} and {@code .tts}, which other kinds of file use too:
     * there the first lines do.
     */
    public static boolean isNet(Path file) {
        return Recognizer.isNet(Source.of(file));
    }

    /** Like {@link #isNet(Path)}, for a stream, which it closes. */
    public static boolean isNet(String name, InputStream contents) {
        return Recognizer.isNet(Source.of(name, contents));
    }

    private static Reading read(Source source, ReadOptions options) throws InputException {
        Parsed parsed = parse(source, options, true);
        List<Property> properties = new ArrayList<>();
        for (Claim claim : parsed.claims()) {
            Optional<Property> property = claim.asProperty(parsed.net());
            if (property.isPresent()) {
                properties.add(property.get());
            } else {
                parsed.warnings().add(new Diagnostic(source.name(), 1, 1,
                        Texts.quote(claim.name()) + " is left out: it is no coverability question"));
            }
        }
        for (RefusedClaim refused : parsed.refusedClaims()) {
            parsed.warnings().add(refused.reason());
        }
        return new Reading(new Model(parsed.net(), properties), parsed.warnings().toList());
    }

    private static Parsed parse(Source source, ReadOptions options, boolean coverabilityOnly) throws InputException {
        try (source) {
            try {
                return dispatch(source, options, coverabilityOnly);
            } catch (InputException refusal) {
                source.requireIntact();
                throw refusal;
            }
        } catch (IOException failure) {
            throw source.explain(failure);
        } catch (OutOfMemoryError full) {
            throw source.outOfMemory();
        }
    }

    private static Parsed dispatch(Source source, ReadOptions options, boolean coverabilityOnly)
            throws IOException, InputException {
        FileFormat format = FileFormat.of(source.name()).orElse(FileFormat.PN);
        if (format == FileFormat.SPEC) {
            return new SpecReader(source, options, coverabilityOnly).read();
        } else if (format == FileFormat.TTS) {
            return new TtsReader(source, options).read();
        } else if (format == FileFormat.PNML) {
            return new PnmlReader(source, options).read();
        } else if (format == FileFormat.LOLA) {
            return new LolaReader(source).read();
        } else if (format == FileFormat.TINA_NET) {
            return new NetReader(source).read();
        } else if (format == FileFormat.TINA_NDR) {
            return new NdrReader(source).read();
        } else if (format == FileFormat.GREATSPN) {
            return new ProjectReader(source, options).read();
        } else if (format == FileFormat.TAPAAL) {
            return new TapnReader(source, options).read();
        }
        throw new InputException(source.name(), 0, 0, "expected a name that ends in .spec, .tts, .pnml, .xml, "
                + ".lola, .net, .ndr, .pnpro or .tapn, perhaps followed by .gz or .xz");
    }
}
