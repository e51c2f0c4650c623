package net.iic.cli.internal.check;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import net.iic.cli.internal.args.Arguments;
import net.iic.cli.internal.args.Option;
import net.iic.cli.internal.io.BadInput;
import net.iic.cli.internal.io.Loader;
import net.iic.cli.internal.io.ModelFile;
import net.iic.cli.internal.io.Question;
import net.iic.cli.internal.io.UserFiles;
import net.iic.engine.Judgement;
import net.iic.engine.Verdict;
import net.iic.engine.evidence.Justification;
import net.iic.engine.format.Certificate;
import net.iic.engine.model.Net;

/** Writes the judgements of one model as a certificate, if there are any. */
final class CertificateReport implements Report {
    private final String destination;
    private final Map<String, List<String>> options = new LinkedHashMap<>();
    private final List<Judgement> judgements = new ArrayList<>();
    private Net net;

    CertificateReport(String destination, Arguments arguments) {
        this.destination = destination;
        for (Option option : Loader.OPTIONS) {
            if (arguments.has(option)) {
                options.put(option.key(), arguments.all(option));
            }
        }
    }

    @Override
    public void result(ModelFile file, Question question, Judgement judgement) {
        net = file.net();
        judgements.add(judgement);
    }

    @Override
    public void failure(ModelFile file, Question question, String message) {
        // Entries of one name are paired with the claims in order, so this one must keep its turn.
        result(file, question, new Judgement(question.claim(), Verdict.UNKNOWN, Justification.NONE,
                Optional.of(new Judgement.Unknown("internal", message)), "", Duration.ZERO, Map.of()));
    }

    @Override
    public void finish() throws BadInput {
        if (net != null) {
            UserFiles.write(destination, true, out -> Certificate.writeJudgements(net, judgements, options, out));
        }
    }
}
