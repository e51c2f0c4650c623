package net.iic.engine.format;

import java.io.IOException;
import java.io.Writer;

import net.iic.engine.evidence.Evidence;
import net.iic.engine.internal.format.json.EvidenceWriter;
import net.iic.engine.model.Net;

/** Evidence in the JSON form that {@code iic check --json} and certificates use. */
public final class EvidenceJson {
    private EvidenceJson() {
    }

    /** Writes a trace or an invariant of the net as one object on one line. The writer stays open. */
    public static void write(Evidence evidence, Net net, Writer out) throws IOException {
        new EvidenceWriter(net, EvidenceWriter.oneLine(out)).value(evidence);
    }
}
