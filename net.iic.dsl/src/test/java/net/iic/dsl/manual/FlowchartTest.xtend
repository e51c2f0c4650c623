package net.iic.dsl.manual

import java.nio.file.Files
import java.nio.file.Path
import net.iic.dsl.Texts
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.io.TempDir

import static org.junit.jupiter.api.Assertions.assertEquals

/** Runs the generator that the manual shows, on the model that it shows. */
class FlowchartTest {
    val String page = Texts.read(Path.of('..', 'docs', 'xtext.md'))

    @Test
    def void theManualShowsThisGenerator() {
        val String source = Texts.read(Path.of('src/test/java/net/iic/dsl/manual/Flowchart.xtend'))
        assertEquals(source.substring(source.indexOf('import')), block('xtend'))
    }

    @Test
    def void itWritesWhatTheManualShows(@TempDir Path folder) {
        val Path file = Files.writeString(folder.resolve('ring.pn'), block('pn'))
        assertEquals(block('mermaid'), Flowchart.of(file.toString).replace('\r\n', '\n'))
    }

    private def String block(String language) {
        val String fence = '```' + language + '\n'
        val int start = page.indexOf(fence) + fence.length
        page.substring(start, page.indexOf('```', start))
    }
}
