package net.iic.engine.internal.check;

import net.iic.engine.Options;
import net.iic.engine.Result;
import net.iic.engine.internal.analysis.NetAnalyses;
import net.iic.engine.internal.coverability.PropertyCheck;
import net.iic.engine.model.Net;
import net.iic.engine.model.Property;

/** Forwards to {@link PropertyCheck}. */
public final class Check {
    private final PropertyCheck check;

    public Check(Net net, NetAnalyses analyses, Property property, Options options) {
        check = new PropertyCheck(analyses, property, options);
    }

    public Result run() {
        return check.run();
    }
}
