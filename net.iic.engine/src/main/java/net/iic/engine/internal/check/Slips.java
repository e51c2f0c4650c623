package net.iic.engine.internal.check;

import net.iic.engine.Findings;
import net.iic.engine.Options;
import net.iic.engine.internal.analysis.NetAnalyses;
import net.iic.engine.internal.coverability.Lint;

/** Forwards to {@link Lint}. */
public final class Slips {
    private Slips() {
    }

    public static Findings find(NetAnalyses analyses, Options options) {
        return Lint.find(analyses, options);
    }
}
