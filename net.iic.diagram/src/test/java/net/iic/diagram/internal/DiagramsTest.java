package net.iic.diagram.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

import javax.xml.parsers.DocumentBuilderFactory;

import org.junit.jupiter.api.Test;
import org.w3c.dom.NodeList;

import net.iic.diagram.Diagrams;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;

class DiagramsTest {
    private static List<String> contents(Diagrams.Svg svg, String element) throws Exception {
        NodeList found = DocumentBuilderFactory.newInstance().newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.text().getBytes(StandardCharsets.UTF_8)))
                .getElementsByTagName(element);
        return IntStream.range(0, found.getLength()).mapToObj(index -> found.item(index).getTextContent()).toList();
    }

    private static Diagrams.Svg draw(Place... places) {
        return Diagrams.toSvg(new Net(List.of(places), List.of()));
    }

    @Test
    void showsNamesTokensWeightsAndALegend() throws Exception {
        Diagrams.Svg svg = Diagrams.toSvg(Nets.everyArc());
        List<String> texts = contents(svg, "text");
        assertTrue(texts.containsAll(List.of("in", "all", "wire", "any", "250k", "2", "≥ 4", "?ping", "some source",
                "read", "inhibitor", "transfer", "reset")), texts::toString);
        assertEquals(Optional.empty(), svg.warning());
    }

    @Test
    void aFewTokensAreDots() throws Exception {
        for (int tokens = 0; tokens <= 5; tokens++) {
            assertEquals(1 + tokens, contents(draw(Place.exactly("p", tokens)), "circle").size());
        }
        assertEquals(List.of("6", "p"), contents(draw(Place.exactly("p", 6)), "text"));
    }

    @Test
    void namesStayText() throws Exception {
        Diagrams.Svg svg = draw(Place.exactly("</text><b a=\"&\">\u0000\ud800\n", 0));
        assertEquals(List.of("</text><b a=\"&\">\ufffd\ufffd "), contents(svg, "text"));
    }

    @Test
    void aLongNameIsShortenedButKeptAsTheTitle() throws Exception {
        String name = "start" + "x".repeat(100) + "end";
        Diagrams.Svg svg = draw(Place.exactly(name, 0));
        assertTrue(contents(svg, "text").get(0).matches("startx{1,20}…x{1,20}end"));
        assertEquals(List.of(name), contents(svg, "title"));
    }

    @Test
    void anEmptyNetGivesAnEmptyPicture() throws Exception {
        assertEquals(List.of(), contents(draw(), "text"));
    }

    @Test
    void aHugeNetIsCutAndSaysSo() throws Exception {
        Diagrams.Svg svg = Diagrams.toSvg(Nets.ring(5000, false));
        assertTrue(svg.warning().orElseThrow().contains("of 5,001 places"));
        assertTrue(contents(svg, "text").stream().anyMatch(text -> text.startsWith("Part of a large net")));
    }
}
