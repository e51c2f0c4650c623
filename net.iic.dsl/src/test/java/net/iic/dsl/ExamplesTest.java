package net.iic.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.iic.engine.Options;
import net.iic.engine.Verifier;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Specification;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each example states the verdict of each property in the line above it. */
class ExamplesTest {
    private static final Pattern EXPECTATION = Pattern.compile("Expected: (holds|violated)\\.$");

    @ParameterizedTest
    @MethodSource("net.iic.dsl.Texts#examples")
    void eachPropertyHasTheVerdictThatItsCommentStates(Path file) {
        String text = Texts.read(file);
        List<String> lines = text.lines().toList();
        Compilation compilation = Pn.compile(text);
        Specification model = compilation.specification().orElseThrow();
        assertFalse(model.claims().isEmpty());
        Verifier verifier = new Verifier(model.net());
        for (int index = 0; index < model.claims().size(); index++) {
            Claim property = model.claims().get(index);
            int line = compilation.sourceMap().line(new Element(Element.Kind.PROPERTY, index));
            Matcher expected = EXPECTATION.matcher(lines.get(line - 2));
            assertTrue(expected.find(), property.name() + " states no verdict");
            assertEquals(expected.group(1),
                    verifier.judge(property, Options.defaults()).verdict().id(), property.name());
        }
    }

    @ParameterizedTest
    @MethodSource("net.iic.dsl.Texts#examples")
    void isFormattedAndDrawsNoWarning(Path file) {
        String text = Texts.read(file);
        assertEquals(text, Pn.format(text));
        assertEquals(List.of(), Pn.compile(text).diagnostics());
        Verifier verifier = new Verifier(Texts.specification(text).net());
        assertTrue(verifier.findings(Options.defaults()).deadTransitions().isEmpty());
    }
}
