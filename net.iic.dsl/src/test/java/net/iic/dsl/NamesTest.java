package net.iic.dsl;

import static net.iic.dsl.Texts.model;
import static net.iic.dsl.Texts.placeNames;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

import net.iic.dsl.internal.syntax.Kind;

class NamesTest {
    /** Has a name in each position that can take one, and each way to go on after a right side. */
    private static final String EVERY_POSITION = """
            net @
            place other, @ = 1
            channel @ carries @, more
            transition @: @ + 2 * @ -> @
            transition a: -> @
                when @ >= 1 and @ <= 5
            transition b: -> @
                send @ @
            transition c: @ ->
                receive @ @
                send @ @, @
            transition d: -> @
                transfer @ -> @ | other
            transition e: ->
                transfer @ -> other, other -> @
                withdraw @
            transition f: -> @
                reset @
            transition g: ->
                reset @
            transition h: -> @
            channel second carries @
            transition i: ->
            channel third carries @
            property @: never @ >= 1 or (@ + @ > 2 and enabled @) or @ contains @, @
            property j: always @ == 0 and not @ >= 1
            property k: possible enabled @
            channel fourth carries x
            """;

    static Stream<String> unreservedWords() {
        return Stream.concat(Stream.of("lock", "state", "init", "start", "from", "to", "read", "write", "wait", "done"),
                Arrays.stream(Kind.values()).filter(kind -> kind.isKeyword() && !kind.isReserved())
                        .map(Kind::spelling));
    }

    @ParameterizedTest
    @MethodSource("unreservedWords")
    void anUnreservedWordIsANameInEveryPosition(String word) {
        assertEquals(model(EVERY_POSITION.replace("@", '"' + word + '"')), model(EVERY_POSITION.replace("@", word)));
    }

    @ParameterizedTest
    @MethodSource("unreservedWords")
    void anUnreservedWordCanNameAFamilyAConstantAndAnIndex(String word) {
        String text = """
                const @ = 2
                place @[@], q[@ in 0..1 where @ >= 0] >= if @ == 0 then @ else @
                transition t[@ in 0..1]: @[@] -> @[@]
                property p: never sum(@ in 0..1: @[@]) >= @
                net N
                """;
        assertEquals(model(text.replace("@", '"' + word + '"')), model(text.replace("@", word)));
    }

    @Test
    void clausesNeedNoLineOfTheirOwn() {
        String start = "place a channel q carries m transition t: a ->";
        assertEquals(model(start + "\n send q m\n reset a\n net N"), model(start + " send q m reset a net N"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"größe", "очередь", "待機", "प्रतीक्षा", "انتظار", "𝓅", "p₁", "_", "2nd"})
    void aNameMayBeInAnyScript(String name) {
        assertEquals(List.of(name), placeNames(model("place " + name + " transition t: \"" + name + "\" -> " + name)));
    }

    @Test
    void aQuotedNameHoldsAnyText() {
        assertEquals(List.of("waiting room", "place", "a \"b\" \\ c", "tab\tline\n", "A", "C:\\dir", "// no"),
                placeNames(model("""
                        place "waiting room", "place", "a \\"b\\" \\\\ c", "tab\\tline\\n",
                            "\\u0041", "C:\\dir", "// no"
                        """)));
    }

    @Test
    void placesTransitionsAndPropertiesHaveSeparateNameSpaces() {
        assertEquals(1, model("place x transition x: x -> property x: never x >= 1 and enabled x").properties().size());
    }

    @Test
    void pastedOperatorsAndOddSpacesChangeNothing() {
        String plain = "place a >= 1 // one\ntransition t: a -> a\nproperty p: always a <= 1";
        String pasted = plain.replace(">=", "≥").replace("<=", "≤").replace("->", "→");
        for (String variant : List.of(pasted, plain.replace("\n", "\r"), plain.replace("\n", "\r\n"),
                plain.replace(' ', '\t'), plain.replace(' ', '\u00a0'), plain.replace(' ', '\u202f'),
                "\ufeff" + plain)) {
            assertEquals(model(plain), model(variant));
        }
    }
}
