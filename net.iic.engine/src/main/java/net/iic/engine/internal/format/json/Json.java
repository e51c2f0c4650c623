package net.iic.engine.internal.format.json;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;

import net.iic.engine.format.InputException;
import net.iic.engine.internal.format.text.Limits;
import net.iic.engine.internal.format.text.Texts;

/**
 * A JSON value that may be missing or of the wrong type. Asking it for what it is not throws {@link Mismatch}.
 *
 * @param key what messages call it
 * @param element null if it is missing
 */
public record Json(String key, JsonElement element) {
    /** Parses a whole document, strictly. */
    public static Json parse(String file, String text) throws InputException {
        JsonReader reader = new JsonReader(new StringReader(text));
        reader.setStrictness(Strictness.STRICT);
        reader.setNestingLimit(Limits.DEPTH);
        try {
            JsonElement root = value(reader);
            reader.peek();
            return new Json("the document", root);
        } catch (IOException malformed) {
            Matcher at = Pattern.compile("line (\\d+) column (\\d+)").matcher(reader.toString());
            boolean located = at.find();
            throw new InputException(file, located ? Integer.parseInt(at.group(1)) : 1,
                    located ? Integer.parseInt(at.group(2)) : 1,
                    "this is not JSON, or is nested deeper than the limit of " + Limits.DEPTH);
        }
    }

    /** Keeps what a certificate can use; a fraction, a giant number or a truth value is as good as null. */
    private static JsonElement value(JsonReader reader) throws IOException {
        switch (reader.peek()) {
            case BEGIN_OBJECT -> {
                JsonObject object = new JsonObject();
                reader.beginObject();
                while (reader.hasNext()) {
                    object.add(reader.nextName(), value(reader));
                }
                reader.endObject();
                return object;
            }
            case BEGIN_ARRAY -> {
                JsonArray array = new JsonArray();
                reader.beginArray();
                while (reader.hasNext()) {
                    array.add(value(reader));
                }
                reader.endArray();
                return array;
            }
            case STRING -> {
                return new JsonPrimitive(reader.nextString());
            }
            case NUMBER -> {
                try {
                    return new JsonPrimitive(Long.parseLong(reader.nextString()));
                } catch (NumberFormatException fractionOrTooLarge) {
                    return JsonNull.INSTANCE;
                }
            }
            default -> {
                reader.skipValue();
                return JsonNull.INSTANCE;
            }
        }
    }

    /** Tells whether it is an object. */
    public boolean isObject() {
        return element != null && element.isJsonObject();
    }

    /** Tells whether it is an object with this member. */
    public boolean has(String member) {
        return isObject() && element.getAsJsonObject().has(member);
    }

    /** Returns a member of an object, whether or not it is there. */
    public Json get(String member) throws Mismatch {
        require(isObject(), "an object");
        return new Json(member, element.getAsJsonObject().get(member));
    }

    /** Returns the members of an object in order; a missing object has none. */
    public List<Json> members() throws Mismatch {
        require(element == null || isObject(), "an object");
        Map<String, JsonElement> members = element == null ? Map.of() : element.getAsJsonObject().asMap();
        return members.entrySet().stream().map(member -> new Json(member.getKey(), member.getValue())).toList();
    }

    /** Returns the items of an array; a missing array has none. */
    public List<Json> items() throws Mismatch {
        require(element == null || element.isJsonArray(), "an array");
        return element == null ? List.of()
                : element.getAsJsonArray().asList().stream().map(item -> new Json(key, item)).toList();
    }

    /** Returns a string. */
    public String text() throws Mismatch {
        require(element != null && element.isJsonPrimitive() && element.getAsJsonPrimitive().isString(), "a string");
        return element.getAsString();
    }

    /** Returns a whole number of 64 bits. */
    public long integer() throws Mismatch {
        require(element != null && element.isJsonPrimitive() && element.getAsJsonPrimitive().isNumber(),
                "a whole number of at most 64 bits");
        return element.getAsLong();
    }

    /** Returns a whole number that is not negative. */
    public long natural() throws Mismatch {
        require(integer() >= 0, "0 or more");
        return integer();
    }

    private void require(boolean met, String expected) throws Mismatch {
        if (!met) {
            throw new Mismatch(Texts.quote(key) + " should be " + expected);
        }
    }

    /** A value has the wrong shape, or names something that does not exist. */
    public static final class Mismatch extends Exception {
        private static final long serialVersionUID = 1L;

        /** Makes an exception with a message for people. */
        public Mismatch(String message) {
            super(message);
        }
    }
}
