package net.iic.engine.format;

import java.io.IOException;
import java.io.Writer;

import com.google.gson.stream.JsonWriter;

import net.iic.engine.evidence.Evidence;
import net.iic.engine.evidence.Justification;
import net.iic.engine.internal.format.json.EvidenceWriter;
import net.iic.engine.internal.format.json.JustificationJson;
import net.iic.engine.model.Net;

/** Evidence in the JSON form that {@code iic check --json} and certificates use. */
public final class EvidenceJson {
    private EvidenceJson() {
    }

    /** Writes a trace or an invariant of the net as one object on one line. The writer stays open. */
    public static void write(Evidence evidence, Net net, Writer out) throws IOException {
        new EvidenceWriter(net, EvidenceWriter.oneLine(out)).value(evidence);
    }

    /** Writes the parts of a justification as the members of one object on one line. The writer stays open. */
    public static void writeJustification(Justification evidence, Net net, Writer out) throws IOException {
        JsonWriter json = EvidenceWriter.oneLine(out).beginObject();
        JustificationJson.writeConclusion(evidence, net, json);
        JustificationJson.writeEvidence(evidence, net, json);
        json.endObject();
    }
}
