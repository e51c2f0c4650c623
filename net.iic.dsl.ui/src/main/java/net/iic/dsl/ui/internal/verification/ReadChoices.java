package net.iic.dsl.ui.internal.verification;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.iic.dsl.ParsedClaim;
import net.iic.dsl.Pn;
import net.iic.engine.format.Diagnostic;
import net.iic.engine.format.InputException;
import net.iic.engine.format.ModelReader;
import net.iic.engine.format.NetFile;
import net.iic.engine.format.PropertyFile;
import net.iic.engine.format.ReadOptions;
import net.iic.engine.format.RefusedClaim;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Specification;

/**
 * What the user has chosen about reading another tool's file: the options of {@code iic convert}.
 *
 * @param options for the reader
 * @param propertyFile in the Model Checking Contest's format; its claims replace the file's properties
 * @param only the names of the file's properties to keep; empty for all
 * @param claims in {@code .pn} syntax; if there are any, they replace the file's properties
 */
public record ReadChoices(ReadOptions options, Optional<Path> propertyFile, List<String> only, List<String> claims) {
    /** Chooses nothing. */
    public static final ReadChoices NONE =
            new ReadChoices(ReadOptions.defaults().withTargetRequired(false), Optional.empty(), List.of(), List.of());

    /** Reads a file. Of several nets, the first is taken unless one is chosen. */
    public ForeignNet read(Path path) throws InputException {
        List<String> nets = ModelReader.netsIn(path);
        String chosen = options.net().or(() -> nets.stream().findFirst()).orElse("");
        NetFile file = ModelReader.open(path, nets.size() > 1 ? options.withNet(chosen) : options);
        for (String name : options.constants().keySet()) {
            if (!file.constants().containsKey(name)) {
                throw new InputException(path.toString(), 0, 0, "there is no constant named '" + name + "'");
            }
        }
        List<String> warnings = new ArrayList<>(file.warnings().stream().map(ReadChoices::brief).toList());
        List<Claim> asked = new ArrayList<>();
        if (propertyFile.isPresent()) {
            PropertyFile properties = PropertyFile.read(propertyFile.get(), file.net());
            asked.addAll(kept(propertyFile.get(), properties.claims(), properties.refusedClaims(), warnings));
        } else if (claims.isEmpty()) {
            asked.addAll(kept(path, file.specification().claims(), file.refusedClaims(), warnings));
        }
        asked.addAll(parsed(path, file, warnings));
        return new ForeignNet(new Specification(file.net(), asked), file.drawing(), warnings,
                file.caveats().stream().map(ReadChoices::brief).toList(), file.constants(), nets, chosen);
    }

    /** Applies {@link #only()}, and warns of the wanted claims that cannot be checked. */
    private List<Claim> kept(Path path, List<Claim> all, List<RefusedClaim> refused, List<String> warnings)
            throws InputException {
        for (String name : only) {
            if (Stream.concat(all.stream().map(Claim::name), refused.stream().map(RefusedClaim::name))
                    .noneMatch(name::equals)) {
                throw new InputException(path.toString(), 0, 0, "there is no property named '" + name + "'");
            }
        }
        Predicate<String> wanted = name -> only.isEmpty() || only.contains(name);
        refused.stream().filter(claim -> wanted.test(claim.name()))
                .forEach(claim -> warnings.add(brief(claim.reason())));
        return all.stream().filter(claim -> wanted.test(claim.name())).toList();
    }

    private List<Claim> parsed(Path path, NetFile file, List<String> warnings) throws InputException {
        List<Claim> parsed = new ArrayList<>();
        for (String text : claims) {
            ParsedClaim result = Pn.parseClaim("property" + (parsed.size() + 1), text, file.net(), file.constants());
            for (net.iic.dsl.Diagnostic found : result.diagnostics()) {
                String message = "in '" + text + "': " + found.message();
                if (found.isError()) {
                    throw new InputException(path.toString(), 0, 0, message);
                }
                warnings.add(message);
            }
            parsed.add(result.claim().orElseThrow());
        }
        return parsed;
    }

    /** Leaves out the file's folder, which takes room and has no place in a converted file. */
    static String brief(Diagnostic found) {
        String name = found.file().substring(found.file().lastIndexOf(File.separatorChar) + 1);
        return new Diagnostic(name, found.line(), found.column(), found.message()).toString();
    }
}
