package net.iic.engine.internal.format.json;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import net.iic.engine.evidence.Proof;
import net.iic.engine.internal.format.json.Json.Mismatch;
import net.iic.engine.model.Net;

/** The value of the key {@code proof}: an object whose {@code kind} says what its other keys are. */
public final class ProofJson {
    private ProofJson() {
    }

    /** Writes one object wherever {@code json} stands. */
    public static void write(Proof proof, Net net, JsonWriter json) throws IOException {
        new ProofWriter(net, json).write(proof);
    }

    /** Undoes {@link #write}, for a net that may have changed since. It resolves names, and judges nothing else. */
    public static Proof read(Json proof, Net net) throws Mismatch {
        return new ProofReader(net).read(proof);
    }
}
