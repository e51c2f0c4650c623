package net.iic.dsl.ui.internal.verification;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.iic.dsl.ParsedClaim;
import net.iic.dsl.Pn;
import net.iic.engine.format.Diagnostic;
import net.iic.engine.format.InputException;
import net.iic.engine.format.ModelReader;
import net.iic.engine.format.NetFile;
import net.iic.engine.format.ReadOptions;
import net.iic.engine.format.RefusedClaim;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Net;
import net.iic.engine.model.Specification;

/**
 * What the user has chosen about reading another tool's file: the options of {@code iic convert}.
 *
 * @param options for the reader
 * @param only the names of the file's properties to keep; empty for all
 * @param claims in {@code .pn} syntax; if there are any, they replace the file's properties
 */
public record ReadChoices(ReadOptions options, List<String> only, List<String> claims) {
    /** Chooses nothing. */
    public static final ReadChoices NONE =
            new ReadChoices(ReadOptions.defaults().withTargetRequired(false), List.of(), List.of());

    /** Reads a file. Of several nets, the first is taken unless one is chosen. */
    public ForeignNet read(Path path) throws InputException {
        List<String> nets = ModelReader.netsIn(path);
        String chosen = options.net().or(() -> nets.stream().findFirst()).orElse("");
        NetFile file = ModelReader.open(path, nets.size() > 1 ? options.withNet(chosen) : options);
        List<String> warnings = new ArrayList<>(file.warnings().stream().map(ReadChoices::brief).toList());
        if (claims.isEmpty()) {
            file.refusedClaims().stream().filter(refused -> only.isEmpty() || only.contains(refused.name()))
                    .forEach(refused -> warnings.add(brief(refused.reason())));
        }
        Specification specification =
                new Specification(file.net(), claims.isEmpty() ? kept(path, file) : parsed(path, file.net()));
        return new ForeignNet(specification, file.drawing(), warnings,
                file.caveats().stream().map(ReadChoices::brief).toList(), nets, chosen);
    }

    private List<Claim> kept(Path path, NetFile file) throws InputException {
        List<Claim> all = file.specification().claims();
        for (String name : only) {
            if (Stream.concat(all.stream().map(Claim::name), file.refusedClaims().stream().map(RefusedClaim::name))
                    .noneMatch(name::equals)) {
                throw new InputException(path.toString(), 0, 0, "there is no property named '" + name + "'");
            }
        }
        return all.stream().filter(claim -> only.isEmpty() || only.contains(claim.name())).toList();
    }

    private List<Claim> parsed(Path path, Net net) throws InputException {
        List<Claim> parsed = new ArrayList<>();
        for (String text : claims) {
            ParsedClaim result = Pn.parseClaim("property" + (parsed.size() + 1), text, net, Map.of());
            parsed.add(result.claim().orElseThrow(() -> new InputException(path.toString(), 0, 0, "in '" + text + "': "
                    + result.diagnostics().stream().filter(found -> found.isError()).findFirst().orElseThrow()
                            .message())));
        }
        return parsed;
    }

    /** Leaves out the file's folder, which takes room and has no place in a converted file. */
    static String brief(Diagnostic found) {
        String name = found.file().substring(found.file().lastIndexOf(File.separatorChar) + 1);
        return new Diagnostic(name, found.line(), found.column(), found.message()).toString();
    }
}
