package net.iic.engine.format;

import static net.iic.engine.format.Inputs.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;

import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Node;
import org.w3c.dom.Text;
import org.xml.sax.InputSource;

import net.iic.engine.internal.format.text.Source;
import net.iic.engine.internal.format.xml.Element;
import net.iic.engine.internal.format.xml.Elements;
import net.iic.engine.model.Tokens;

/** Our own scanner reads XML as the JDK's parser does. */
class XmlTest {
    private static final List<String> TEXTS = List.of("a", "two words", "é→𝔸", "&lt;&amp;&#x41;&#66;", ">", "]]", "/",
            "x\r\ny", "long".repeat(9000));
    private static final List<String> BETWEEN = List.of("", " ", "\r\n", "<!-- <a> - -->", "<?pi <b ?>",
            "<![CDATA[<&]]]>", "<!--" + "-x".repeat(40_000) + "-->");

    private final Random random = new Random(5);

    private static Element scan(String text) throws IOException, InputException {
        Elements xml = new Elements(Source.of("m.xml",
                new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8))), "a");
        Element root = xml.tree();
        xml.finish();
        return root;
    }

    @Test
    void randomDocumentsGiveTheSameTree() throws Exception {
        DocumentBuilder reference = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder();
        for (int round = 0; round < 60; round++) {
            String text = element(3);
            assertSame(reference.parse(new InputSource(new StringReader(text))).getDocumentElement(), scan(text));
        }
    }

    private String element(int depth) {
        String name = pick(List.of("a", "arc", "arcs", "arà"));
        StringBuilder text = new StringBuilder("<" + name);
        for (String attribute : List.of("id", "idref").subList(0, random.nextInt(3))) {
            String quote = pick(List.of("'", "\""));
            text.append(pick(List.of(" ", " ", "\n\t"))).append(attribute).append('=' + quote + pick(TEXTS) + quote);
        }
        if (depth == 0) {
            return text + pick(List.of("/>", " />"));
        }
        text.append('>').append(pick(TEXTS)).append(pick(BETWEEN)).append('.');
        for (int child = random.nextInt(5); child > 0; child--) {
            text.append(element(depth - 1)).append('.').append(pick(BETWEEN)).append('.');
        }
        return text + "</" + name + pick(List.of(">", " >"));
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static void assertSame(Node expected, Element actual) {
        assertEquals(expected.getNodeName(), actual.name());
        assertEquals(expected.getAttributes().getLength(), actual.attributes().size());
        actual.attributes().forEach((name, value) ->
                assertEquals(expected.getAttributes().getNamedItem(name).getNodeValue(), value));
        StringBuilder text = new StringBuilder();
        int children = 0;
        for (Node child = expected.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child.getNodeType() == Node.ELEMENT_NODE) {
                assertSame(child, actual.children().get(children++));
            } else if (child instanceof Text piece) {
                text.append(piece.getData());
            }
        }
        assertEquals(children, actual.children().size());
        assertEquals(text.toString(), actual.text());
    }

    @ParameterizedTest
    @ValueSource(strings = {"<b></a>", "</b>", "<b", "<b c>", "<b c=d/>", "<b c='<'/>", "<b c='1' c='1'/>", "<b/ >",
        "<!-- open", "<![CDATA[", "<!b>", "&nbsp;</a>", "&#0;</a>", "\0</a>", "</a><a/>", "</a>text", "</a></a>", ""})
    void whatIsNotWellFormedIsRefusedWithItsLine(String rest) {
        assertRefused(2, "not well-formed", () -> scan("<a>\n" + rest));
    }

    @Test
    void anIdIsTheSameHoweverItIsEscaped() throws InputException {
        assertEquals(Tokens.of(0, 2), Inputs.open("m.pnml", "<net><place id='é&amp;'/><transition id='t'/>"
                + "<arc source='&#233;&#38;' target='&#x74;'/><arc source=\"é&amp;\" target='t'/></net>")
                .net().transitions().get(0).consume());
    }
}
