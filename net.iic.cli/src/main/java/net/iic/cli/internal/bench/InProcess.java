package net.iic.cli.internal.bench;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

import net.iic.cli.internal.args.Arguments;
import net.iic.cli.internal.args.UsageException;
import net.iic.cli.internal.io.BadInput;
import net.iic.cli.internal.io.Loader;
import net.iic.cli.internal.io.Terminal;
import net.iic.engine.Answer;
import net.iic.engine.Engine;
import net.iic.engine.Options;
import net.iic.engine.Result;
import net.iic.engine.Verdict;
import net.iic.engine.Verifier;
import net.iic.engine.model.Model;

/** An engine in this process, timed from the parsed model to the checked answer. No run shares another's analyses. */
record InProcess(Engine engine, Terminal terminal) implements Contender {
    static String nameOf(Engine engine) {
        return "IIC " + engine.id();
    }

    @Override
    public String name() {
        return nameOf(engine);
    }

    @Override
    public boolean isOurs() {
        return true;
    }

    @Override
    public Attempt run(Instance instance, Path file, Duration limit) {
        try {
            Arguments arguments = Arguments.parse(instance.checkArguments(file));
            Model model = new Loader(arguments, List.of(), terminal).load(file.toString()).model();
            if (model.properties().size() != 1) {
                throw new BadInput(instance.name(), "expected one property but found " + model.properties().size()
                        + "; give one in a column 'property'");
            }
            Result result = new Verifier(model.net()).check(model.properties().get(0), Options.defaults()
                    .withEngine(engine).withTimeout(limit).withCancellation(terminal.cancellation()));
            String note = result.answer() instanceof Answer.Unknown unknown ? unknown.reason().id() : result.engine();
            return new Attempt(result.verdict(), result.time(), note, false);
        } catch (BadInput | UsageException bad) {
            return new Attempt(Verdict.UNKNOWN, Duration.ZERO, bad.getMessage(), true);
        } catch (RuntimeException | StackOverflowError failure) {
            terminal.internalFailure(instance.name(), failure);
            return new Attempt(Verdict.UNKNOWN, Duration.ZERO, failure.toString(), true);
        }
    }
}
