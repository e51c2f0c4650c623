package net.iic.cli.internal.check;

import net.iic.cli.internal.io.JsonLine;
import net.iic.cli.internal.io.ModelFile;
import net.iic.cli.internal.io.Terminal;
import net.iic.cli.internal.io.Words;
import net.iic.engine.Answer;
import net.iic.engine.Result;
import net.iic.engine.Verdict;
import net.iic.engine.internal.format.json.EvidenceWriter;
import net.iic.engine.model.Property;

/** Prints one JSON object for each property. */
final class JsonReport implements Report {
    private static final int DECIMALS = 6;

    private final Terminal terminal;

    JsonReport(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void result(ModelFile file, Result result) {
        JsonLine.print(terminal, json -> {
            json.name("file").value(file.name()).name("property").value(result.property().name())
                    .name("result").value(result.verdict().id());
            if (result.answer() instanceof Answer.Unknown unknown) {
                json.name("reason").value(unknown.reason().id()).name("explanation").value(unknown.explanation());
            }
            json.name("engine").value(result.engine());
            json.name("seconds").jsonValue(Words.seconds(result.time(), DECIMALS));
            new EvidenceWriter(file.net(), json).member(result.answer());
        });
    }

    @Override
    public void failure(ModelFile file, Property property, String message) {
        JsonLine.print(terminal, json -> json.name("file").value(file.name()).name("property").value(property.name())
                .name("result").value(Verdict.UNKNOWN.id()).name("reason").value("internal")
                .name("explanation").value(message));
    }
}
