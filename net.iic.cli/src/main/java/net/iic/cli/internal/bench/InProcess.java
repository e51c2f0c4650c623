package net.iic.cli.internal.bench;

import java.time.Duration;

import net.iic.cli.internal.args.UsageException;
import net.iic.cli.internal.io.BadInput;
import net.iic.cli.internal.io.Terminal;
import net.iic.engine.Engine;
import net.iic.engine.Judgement;
import net.iic.engine.Options;
import net.iic.engine.Verifier;
import net.iic.engine.model.Claim;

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
    public Attempt run(Instance instance, Inputs inputs, Duration limit) {
        try {
            Claim claim = inputs.claim(instance);
            Judgement judgement = new Verifier(inputs.net(instance)).judge(claim, Options.defaults()
                    .withEngine(engine).withTimeout(limit).withCancellation(terminal.cancellation()));
            String note = judgement.unknown().map(Judgement.Unknown::reason).orElse(judgement.engine());
            return new Attempt(new Reply(judgement.verdict(), judgement.evidence().bound()), judgement.time(), note,
                    false);
        } catch (BadInput | UsageException bad) {
            return new Attempt(Reply.NONE, Duration.ZERO, bad.getMessage(), true);
        } catch (RuntimeException | StackOverflowError failure) {
            terminal.internalFailure(instance.title(), failure);
            return new Attempt(Reply.NONE, Duration.ZERO, failure.toString(), true);
        }
    }
}
