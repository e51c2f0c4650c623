package net.iic.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;

import org.junit.jupiter.api.Test;

class SourceMapTest {
    private static final String TEXT = """
            place a = 1, f[2]
            channel q carries m

            transition "go on": a -> f[0]
                send q m
            property p[i in 0..1]: never f[i] >= 1 // why
                or a >= 2
            """;

    private final SourceMap map = Pn.compile(TEXT).sourceMap();

    @Test
    void eachElementKnowsItsDeclarationNameAndLine() {
        Element member = new Element(Element.Kind.PLACE, 2);
        Element transition = new Element(Element.Kind.TRANSITION, 0);
        assertEquals("f[2]", map.declaration(member).in(TEXT));
        assertEquals("f", map.name(member).in(TEXT));
        assertEquals("transition \"go on\": a -> f[0]\n    send q m", map.declaration(transition).in(TEXT));
        assertEquals("\"go on\"", map.name(transition).in(TEXT));
        assertEquals(4, map.line(transition));
    }

    @Test
    void aClaimComesOnOneLineWithoutComments() {
        assertEquals("never f[i] >= 1 or a >= 2", map.claim(1));
    }

    @Test
    void anOffsetLeadsToTheNameThereOrElseToTheDeclarationAround() {
        assertEquals(List.of(new Element(Element.Kind.PLACE, 1), new Element(Element.Kind.PLACE, 2)),
                map.elementsAt(TEXT.indexOf("f[0]")));
        assertEquals(List.of(new Element(Element.Kind.TRANSITION, 0)), map.elementsAt(TEXT.indexOf("->")));
        assertEquals(List.of(new Element(Element.Kind.TRANSITION, 0)), map.elementsAt(TEXT.indexOf("transition")));
        assertEquals(List.of(new Element(Element.Kind.CHANNEL, 0)), map.elementsAt(TEXT.indexOf("m\n")));
        assertEquals(List.of(), map.elementsAt(TEXT.indexOf("\ntransition")));
    }
}
