package net.iic.lsp.internal;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;

import net.iic.dsl.internal.session.Request;
import net.iic.engine.Engine;
import net.iic.engine.Options;

/**
 * The user's choices, with the same defaults as in the workbench.
 *
 * @param timeout for each property
 * @param engine the search to use
 * @param verifyOnSave whether opening and saving a file run the engine at all
 * @param inferFacts whether to find bounds and dead transitions after the properties
 */
record Settings(Duration timeout, Engine engine, boolean verifyOnSave, boolean inferFacts) {
    static final Settings DEFAULTS = new Settings(Duration.ofSeconds(10), Engine.AUTO, true, true);

    /** Takes the keys of a JSON object, or of its member {@code iic}. A value that makes no sense is ignored. */
    Settings changedBy(Object json) {
        if (!(json instanceof JsonObject outer)) {
            return this;
        }
        JsonObject keys = outer.get("iic") instanceof JsonObject section ? section : outer;
        return new Settings(
                read(keys, "timeoutSeconds", timeout, value -> Optional.of(value).filter(JsonPrimitive::isNumber)
                        .map(seconds -> Math.round(seconds.getAsDouble() * 1000)).filter(millis -> millis > 0)
                        .map(Duration::ofMillis)),
                read(keys, "engine", engine, value -> Engine.withId(value.getAsString())),
                read(keys, "verifyOnSave", verifyOnSave, Settings::truth),
                read(keys, "inferFacts", inferFacts, Settings::truth));
    }

    private static Optional<Boolean> truth(JsonPrimitive value) {
        return value.isBoolean() ? Optional.of(value.getAsBoolean()) : Optional.empty();
    }

    private static <T> T read(JsonObject keys, String key, T otherwise, Function<JsonPrimitive, Optional<T>> parser) {
        Optional<T> value = keys.get(key) instanceof JsonPrimitive given ? parser.apply(given) : Optional.empty();
        if (value.isEmpty() && keys.has(key)) {
            Log.note("ignored the setting " + key + ": " + keys.get(key));
        }
        return value.orElse(otherwise);
    }

    /** Returns what to do with a saved text; {@code afresh} drops the verdicts that other settings gave. */
    Request request(boolean afresh) {
        Options options = Options.defaults().withEngine(engine).withTimeout(timeout);
        Request request = afresh ? Request.everything(options) : Request.onSave(options);
        if (!verifyOnSave) {
            return request.withoutSolving();
        }
        return inferFacts ? request.withInference(Request.SHORT_INFERENCE) : request;
    }
}
