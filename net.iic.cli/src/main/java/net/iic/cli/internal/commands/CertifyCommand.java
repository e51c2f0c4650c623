package net.iic.cli.internal.commands;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

import net.iic.cli.internal.args.Arguments;
import net.iic.cli.internal.args.Option;
import net.iic.cli.internal.args.UsageException;
import net.iic.cli.internal.io.BadInput;
import net.iic.cli.internal.io.JsonLine;
import net.iic.cli.internal.io.Loader;
import net.iic.cli.internal.io.ModelFile;
import net.iic.cli.internal.io.Question;
import net.iic.cli.internal.io.Status;
import net.iic.cli.internal.io.Terminal;
import net.iic.cli.internal.io.UserFiles;
import net.iic.engine.Options;
import net.iic.engine.format.Certificate;
import net.iic.engine.format.Certificate.Outcome;
import net.iic.engine.format.Diagnostic;
import net.iic.engine.format.InputException;
import net.iic.engine.format.RefusedClaim;

/**
 * Checks a certificate against a model as it is now. The certificate is not trusted, and neither are the options that
 * it records. They may supply a question that the model lacks, but a property that the model has under the caller's own
 * options is checked with that meaning alone.
 */
public final class CertifyCommand {
    private final Arguments arguments;
    private final Terminal terminal;
    private final String modelName;
    private final String certificateName;
    private final Options limits;
    /** The options that the certificate records and the caller has not replaced. */
    private final Map<Option, List<String>> recorded = new LinkedHashMap<>();
    private Status status = Status.OK;
    private boolean anyReported;

    /** Refuses a wrong time-out. */
    public CertifyCommand(Arguments arguments, Terminal terminal) throws UsageException {
        this.arguments = arguments;
        this.terminal = terminal;
        modelName = arguments.operands().get(0);
        certificateName = arguments.operands().get(1);
        limits = Options.defaults().withTimeout(arguments.timeout().orElse(Options.defaults().timeout()))
                .withCancellation(terminal.cancellation());
    }

    /** Reports on each property. The status says whether the evidence is right, not whether the properties hold. */
    public Status run() throws UsageException, BadInput {
        Certificate certificate = read();
        Arguments merged = withRecordedOptions(certificate);
        Loader loader = new Loader(merged, List.of(modelName), terminal);
        ModelFile contents = loader.open(modelName);
        ModelFile asRecorded = loader.ask(contents);
        Optional<ModelFile> asGiven = recorded.isEmpty() ? Optional.of(asRecorded) : readAsGiven(contents);

        Set<String> ownNames = asGiven.map(CertifyCommand::names).orElse(Set.of());
        Set<String> names = new LinkedHashSet<>(certificate.properties());
        names.addAll(names(asRecorded));
        if (arguments.has(Option.ONLY)) {
            names.addAll(ownNames);
            names.retainAll(arguments.all(Option.ONLY));
        }
        if (arguments.has(Option.CONST) || !names.containsAll(arguments.all(Option.ONLY))) {
            loader.requireOptionsUsed();
        }
        for (String name : names) {
            if (terminal.isAttended()) {
                boolean own = ownNames.contains(name);
                certify(certificate, name, own ? asGiven.orElseThrow() : asRecorded, own);
            }
        }
        if (!anyReported && terminal.isAttended()) {
            throw new BadInput(certificateName, "neither the certificate nor the model has a property");
        }
        return terminal.isInterrupted() ? status.and(Status.UNKNOWN) : status;
    }

    private Certificate read() throws BadInput {
        try {
            return Certificate.read(UserFiles.path(certificateName));
        } catch (InputException bad) {
            throw new BadInput(UserFiles.respell(certificateName, bad.diagnostic()));
        }
    }

    private Arguments withRecordedOptions(Certificate certificate) {
        Arguments merged = arguments;
        for (Option option : Loader.OPTIONS) {
            List<String> values = certificate.options().getOrDefault(option.key(), List.of());
            boolean replaced = arguments.has(option) || givesQuestions(option) && Loader.givesQuestions(arguments);
            if (!values.isEmpty() && !replaced) {
                recorded.put(option, values);
                merged = merged.withDefault(option, values);
            }
        }
        if (!recorded.isEmpty()) {
            terminal.error(certificateName + ": note: it was written with " + spelled(recorded.keySet()));
        }
        return merged;
    }

    /** Returns nothing if the model has no meaning without the recorded options, as with a file of several nets. */
    private Optional<ModelFile> readAsGiven(ModelFile contents) throws UsageException {
        Loader loader = new Loader(arguments, List.of(modelName), terminal);
        boolean sameNet = recorded.keySet().stream().allMatch(each -> each == Option.ONLY || givesQuestions(each));
        try {
            return Optional.of(loader.ask(sameNet ? contents : loader.open(modelName)));
        } catch (BadInput needsOptions) {
            return Optional.empty();
        }
    }

    private static boolean givesQuestions(Option option) {
        return option == Option.PROPERTY || option == Option.PROPERTIES;
    }

    private static Set<String> names(ModelFile file) {
        Set<String> names = new LinkedHashSet<>();
        file.questions().forEach(question -> names.add(question.name()));
        file.refused().forEach(claim -> names.add(claim.name()));
        return names;
    }

    private void certify(Certificate certificate, String name, ModelFile file, boolean own) {
        List<Question> questions = file.questions().stream().filter(each -> each.name().equals(name)).toList();
        for (RefusedClaim claim : file.refused()) {
            if (claim.name().equals(name) && questions.isEmpty()) {
                report(new Certificate.Uncovered(name), claim.reason().message(), file.caveats(), own);
                return;
            }
        }
        List<Outcome> outcomes =
                certificate.only(Set.of(name)).verify(file.asking(questions, List.of()).specification(), limits);
        for (int index = 0; index < outcomes.size() && !terminal.isInterrupted(); index++) {
            report(outcomes.get(index), explanation(outcomes.get(index), own),
                    index < questions.size() ? file.caveatsOf(questions.get(index)) : file.caveats(), own);
        }
    }

    private String explanation(Outcome outcome, boolean own) {
        if (outcome instanceof Certificate.Rejected rejected) {
            List<Option> ignored = recorded.keySet().stream().filter(option -> own && option != Option.ONLY).toList();
            return rejected.flaw() + (ignored.isEmpty() ? "" : "; the certificate is for " + spelled(ignored)
                    + ", which changes this property only if you give it yourself");
        }
        return outcome instanceof Certificate.Accepted accepted ? accepted.verdict().id()
                : "the certificate has no evidence for it";
    }

    private String spelled(Collection<Option> options) {
        List<String> words = new ArrayList<>();
        for (Option option : options) {
            for (String value : recorded.get(option)) {
                words.add((option.flag() + " " + (value.matches("[\\w=./-]*") ? value : "'" + value + "'")).strip());
            }
        }
        return String.join(" ", words);
    }

    private void report(Outcome outcome, String detail, List<Diagnostic> caveats, boolean own) {
        boolean accepted = outcome instanceof Certificate.Accepted;
        boolean rejected = outcome instanceof Certificate.Rejected;
        String evidence = accepted ? "accepted" : rejected ? "rejected" : "missing";
        status = status.and(accepted ? Status.OK : rejected ? Status.VIOLATED : Status.UNKNOWN);
        anyReported = true;
        if (!arguments.has(Option.JSON)) {
            terminal.print(modelName + ": " + outcome.property() + ": evidence " + evidence + ": " + detail);
            return;
        }
        JsonLine.print(terminal, json -> {
            json.name("file").value(modelName).name("property").value(outcome.property())
                    .name("evidence").value(evidence).name(accepted ? "result" : "explanation").value(detail);
            JsonLine.addWarnings(caveats, json);
            if (!recorded.isEmpty()) {
                json.name("recordedOptions").beginObject();
                for (Map.Entry<Option, List<String>> option : recorded.entrySet()) {
                    JsonLine.addArray(option.getKey().key(), option.getValue(), json);
                }
                json.endObject().name("recordedOptionsUsed").value(!own);
            }
        });
    }
}
