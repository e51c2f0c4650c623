package net.iic.engine.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Locale;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

import net.iic.engine.internal.format.text.Limits;
import net.iic.engine.internal.format.text.Source;
import net.iic.engine.internal.format.xml.Elements;

/**
 * Passes over all elements of an XML file once, in a fresh JVM, and prints the time. It builds no net. The arguments
 * are a scanner, {@code ours} or {@code jdk} for the JDK's streaming parser, and a file.
 */
final class XmlBenchmark {
    private XmlBenchmark() {
    }

    public static void main(String[] arguments) throws IOException, InputException, XMLStreamException {
        long start = System.nanoTime();
        try (Source source = Source.of(Path.of(arguments[1]))) {
            long elements = "jdk".equals(arguments[0]) ? countWithJdk(source.bytes(Limits.FILE_BYTES)) : count(source);
            double millis = (System.nanoTime() - start) / 1e6;
            System.out.printf(Locale.ROOT, "%s, %,d elements: %.0f ms%n", arguments[0], elements, millis);
        }
    }

    private static long count(Source source) throws IOException, InputException {
        Elements xml = new Elements(source, "pnml");
        long elements = 1;
        while (xml.depth() > 0) {
            elements += xml.nextChild() ? 1 : 0;
        }
        return elements;
    }

    private static long countWithJdk(InputStream bytes) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        long elements = 0;
        for (XMLStreamReader xml = factory.createXMLStreamReader(bytes); xml.hasNext();) {
            elements += xml.next() == XMLStreamReader.START_ELEMENT ? 1 : 0;
        }
        return elements;
    }
}
