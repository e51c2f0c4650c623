package net.iic.engine.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;

import net.iic.engine.internal.format.pnml.PnmlReader;
import net.iic.engine.internal.format.spec.SpecReader;
import net.iic.engine.internal.format.text.Source;
import net.iic.engine.internal.format.tts.TtsReader;

/**
 * Reads {@code .spec}, {@code .tts} and PNML files, compressed or not, in any encoding that {@link TextFiles} knows.
 * Whatever goes wrong, running out of memory included, is an {@link InputException}.
 */
public final class ModelReader {
    private ModelReader() {
    }

    /** Reads a file with the {@linkplain ReadOptions#defaults() default options}. */
    public static Reading read(Path file) throws InputException {
        return read(file, ReadOptions.defaults());
    }

    /**
     * Reads a file in the format that its name stands for. Unless the options say otherwise, the target and the initial
     * states of {@code x.tts} come from {@code x.prop} and {@code x.init}.
     */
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

    /** Lists the nets of a PNML file in order, each by a key for {@link ReadOptions#withNet}. */
    public static List<String> netsIn(Path file) throws InputException {
        Source source = Source.of(file);
        try (source) {
            return PnmlReader.listNets(source);
        } catch (IOException failure) {
            throw source.explain(failure);
        } catch (OutOfMemoryError full) {
            throw source.outOfMemory();
        }
    }

    private static Reading read(Source source, ReadOptions options) throws InputException {
        try (source) {
            return switch (Format.of(source.name()).orElse(Format.PN)) {
                case SPEC -> new SpecReader(source, options).read();
                case TTS -> new TtsReader(source, options).read();
                case PNML -> new PnmlReader(source, options).read();
                case PN -> throw new InputException(source.name(), 0, 0,
                        "expected a name that ends in .spec, .tts, .pnml or .xml, perhaps followed by .gz or .xz");
            };
        } catch (IOException failure) {
            throw source.explain(failure);
        } catch (OutOfMemoryError full) {
            throw source.outOfMemory();
        }
    }
}
