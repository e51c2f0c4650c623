package net.iic.cli.internal.commands;

import java.util.List;

import net.iic.cli.internal.args.Arguments;
import net.iic.cli.internal.args.Option;
import net.iic.cli.internal.args.UsageException;
import net.iic.cli.internal.io.BadInput;
import net.iic.cli.internal.io.JsonLine;
import net.iic.cli.internal.io.Loader;
import net.iic.cli.internal.io.ModelFile;
import net.iic.cli.internal.io.Status;
import net.iic.cli.internal.io.Terminal;
import net.iic.cli.internal.io.UserFiles;
import net.iic.engine.format.Certificate;
import net.iic.engine.format.InputException;

/** Checks a certificate against a model as it is now. */
public final class CertifyCommand {
    private final Arguments arguments;
    private final Terminal terminal;
    private final String modelName;
    private final String certificateName;

    /** Does nothing yet. */
    public CertifyCommand(Arguments arguments, Terminal terminal) {
        this.arguments = arguments;
        this.terminal = terminal;
        modelName = arguments.operands().get(0);
        certificateName = arguments.operands().get(1);
    }

    /** Reports on each property. The status says whether the evidence is right, not whether the properties hold. */
    public Status run() throws UsageException, BadInput {
        Certificate certificate;
        try {
            certificate = Certificate.read(UserFiles.path(certificateName));
        } catch (InputException bad) {
            throw new BadInput(UserFiles.respell(certificateName, bad.diagnostic()));
        }
        Loader loader = new Loader(withRecordedOptions(certificate), List.of(modelName), terminal);
        ModelFile file = loader.load(modelName);
        if (arguments.has(Option.CONST) || arguments.has(Option.ONLY)) {
            loader.requireOptionsUsed();
        }
        List<Certificate.Outcome> outcomes = certificate.verify(file.model()).stream().filter(outcome ->
                !arguments.has(Option.ONLY) || arguments.all(Option.ONLY).contains(outcome.property())).toList();
        if (outcomes.isEmpty()) {
            throw new BadInput(certificateName, "neither the certificate nor the model has a property");
        }
        Status status = Status.OK;
        for (Certificate.Outcome outcome : outcomes) {
            status = status.and(report(outcome));
        }
        return status;
    }

    /** These options decide what is being proved, and they come from an untrusted file, so the user is told. */
    private Arguments withRecordedOptions(Certificate certificate) {
        Arguments merged = arguments;
        for (Option option : Loader.OPTIONS) {
            List<String> recorded = certificate.options().getOrDefault(option.key(), List.of());
            merged = merged.withDefault(option, recorded);
            for (String value : arguments.has(option) ? List.<String>of() : recorded) {
                terminal.error((certificateName + ": note: the model is read with " + option.flag() + " " + value)
                        .strip());
            }
        }
        return merged;
    }

    private Status report(Certificate.Outcome outcome) {
        if (outcome instanceof Certificate.Accepted accepted) {
            print(outcome, "accepted", "result", accepted.verdict().id());
            return Status.OK;
        }
        if (outcome instanceof Certificate.Rejected rejected) {
            print(outcome, "rejected", "explanation", rejected.flaw());
            return Status.VIOLATED;
        }
        print(outcome, "missing", "explanation", "the certificate has no evidence for it");
        return Status.UNKNOWN;
    }

    private void print(Certificate.Outcome outcome, String evidence, String key, String detail) {
        if (arguments.has(Option.JSON)) {
            JsonLine.print(terminal, json -> json.name("file").value(modelName).name("property")
                    .value(outcome.property()).name("evidence").value(evidence).name(key).value(detail));
        } else {
            terminal.print(modelName + ": " + outcome.property() + ": evidence " + evidence + ": " + detail);
        }
    }
}
