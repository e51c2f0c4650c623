package net.iic.engine.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;

import net.iic.engine.internal.format.contest.PropertySetReader;
import net.iic.engine.internal.format.text.Source;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Net;

/** The claims about a net in a file of the Model Checking Contest's property format. Each is named by its id. */
public final class PropertyFile {
    private final List<String> names;
    private final List<Claim> claims;
    private final List<RefusedClaim> refusedClaims;

    private PropertyFile(PropertySetReader reader) {
        names = List.copyOf(reader.names());
        claims = List.copyOf(reader.claims());
        refusedClaims = List.copyOf(reader.refusedClaims());
    }

    /**
     * Reads a file, compressed or not.
     *
     * @throws InputException if the file as a whole is at fault; a fault in one formula only refuses that claim
     */
    public static PropertyFile read(Path file, Net net) throws InputException {
        return read(Source.of(file), net);
    }

    /**
     * Reads a stream, and closes it.
     *
     * @param name stands for the stream in messages
     */
    public static PropertyFile read(String name, InputStream contents, Net net) throws InputException {
        return read(Source.of(name, contents), net);
    }

    private static PropertyFile read(Source source, Net net) throws InputException {
        try (source) {
            PropertySetReader reader = new PropertySetReader(source, net);
            reader.read();
            return new PropertyFile(reader);
        } catch (IOException failure) {
            throw source.explain(failure);
        } catch (OutOfMemoryError full) {
            throw source.outOfMemory();
        }
    }

    /** Returns the names of all properties, refused or not, in the order of the file. */
    public List<String> names() {
        return names;
    }

    /** Returns the claims that IIC can check, in the order of the file. */
    public List<Claim> claims() {
        return claims;
    }

    /** Returns the others: temporal formulas, and those that name something that the net lacks. */
    public List<RefusedClaim> refusedClaims() {
        return refusedClaims;
    }
}
