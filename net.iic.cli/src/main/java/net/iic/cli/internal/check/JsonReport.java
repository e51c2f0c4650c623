package net.iic.cli.internal.check;

import net.iic.cli.internal.io.JsonLine;
import net.iic.cli.internal.io.ModelFile;
import net.iic.cli.internal.io.Question;
import net.iic.cli.internal.io.Terminal;
import net.iic.dsl.internal.report.Wording;
import net.iic.engine.Judgement;
import net.iic.engine.Verdict;
import net.iic.engine.evidence.Justification;
import net.iic.engine.internal.format.json.JustificationJson;

/** Prints one JSON object for each question. */
final class JsonReport implements Report {
    private static final int DECIMALS = 6;

    private final Terminal terminal;

    JsonReport(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void result(ModelFile file, Question question, Judgement judgement) {
        result(file, question, judgement, judgement.evidence());
    }

    /** Prints a judgement with findings that go beyond its own. */
    void result(ModelFile file, Question question, Judgement judgement, Justification conclusion) {
        JsonLine.print(terminal, json -> {
            json.name("file").value(file.name()).name("property").value(question.name())
                    .name("result").value(judgement.verdict().id());
            JustificationJson.writeConclusion(conclusion, file.net(), json);
            if (judgement.unknown().isPresent()) {
                Judgement.Unknown unknown = judgement.unknown().get();
                json.name("reason").value(unknown.reason()).name("explanation").value(unknown.explanation());
            }
            JsonLine.addWarnings(file.caveatsOf(question), json);
            json.name("engine").value(judgement.engine());
            json.name("seconds").jsonValue(Wording.seconds(judgement.time(), DECIMALS));
            JustificationJson.writeEvidence(judgement.evidence(), file.net(), json);
        });
    }

    @Override
    public void failure(ModelFile file, Question question, String message) {
        JsonLine.print(terminal, json -> json.name("file").value(file.name()).name("property").value(question.name())
                .name("result").value(Verdict.UNKNOWN.id()).name("reason").value("internal")
                .name("explanation").value(message));
    }
}
