package net.iic.cli.internal.check;

import net.iic.cli.internal.args.Arguments;
import net.iic.cli.internal.args.Option;
import net.iic.cli.internal.args.UsageException;
import net.iic.cli.internal.io.Terminal;
import net.iic.engine.Engine;
import net.iic.engine.Options;

/** Turns {@code --timeout}, {@code --engine} and {@code --threads} into the engine's options. */
final class EngineOptions {
    private EngineOptions() {
    }

    static Options of(Arguments arguments, Options defaults, Terminal terminal) throws UsageException {
        Options chosen = defaults.withCancellation(terminal.cancellation())
                .withTimeout(arguments.timeout().orElse(defaults.timeout()));
        if (arguments.has(Option.ENGINE)) {
            chosen = chosen.withEngine(Engine.withId(arguments.value(Option.ENGINE).orElseThrow()).orElseThrow());
        }
        if (arguments.has(Option.THREADS)) {
            String value = arguments.value(Option.THREADS).orElseThrow();
            long threads = Arguments.integer(Option.THREADS, value);
            if (threads < 1) {
                throw Arguments.wrongValue(Option.THREADS, "1 or more", value);
            }
            chosen = chosen.withThreads((int) Math.min(threads, Short.MAX_VALUE));
        }
        return chosen;
    }
}
