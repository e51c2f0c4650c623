package net.iic.engine.format;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecognitionTest {
    private static boolean isNet(String name, String text) {
        return ModelReader.isNet(name, new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_16)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            true  | m.XML  | <?xml version='1.0'?><!-- a > b --><x:pnml xmlns:x='urn:x'>
            true  | m.xml  | <net id='n'><place id='p'/>
            false | m.xml  | <!-- <pnml> --><project><pnml/></project>
            false | m.xml  | <net version='1'><edge id='e'/></net>
            true  | m.net  | # Tina~net n~~tr t a -> b
            true  | m.net  | net empty
            false | m.net  | net~{~}~node a
            false | m.net  | (export (version D)
            false | m.net  | *Vertices 3
            true  | m.spec | # mist~vars a
            false | m.spec | Name: package
            true  | m.tts  | 2 3
            false | m.tts  | Good morning
            true  | m.lola | anything
            false | m.txt  | <pnml/>
            """)
    void aSharedExtensionTakesALookInside(boolean expected, String name, String lines) {
        assertEquals(expected, isNet(name, lines.replace('~', '\n')));
    }

    @Test
    void eachFormatIsFoundByItsExtensions() {
        for (FileFormat format : FileFormat.all()) {
            for (String extension : format.extensions()) {
                assertEquals(Optional.of(format), FileFormat.of("a.b/M" + extension.toUpperCase(Locale.ROOT) + ".xz"));
            }
        }
        assertEquals(FileFormat.PNML, FileFormat.of(Format.PNML));
    }
}
