package net.iic.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import net.iic.dsl.internal.editor.PnDocument;
import net.iic.dsl.internal.editor.Proposal;
import net.iic.dsl.internal.editor.QuickFix;
import net.iic.dsl.internal.editor.Rename;
import net.iic.dsl.internal.editor.TextEdit;
import net.iic.engine.model.Specification;
import org.junit.jupiter.api.Test;

/** Mutates the examples. For a longer run: {@code -Diic.fuzz.rounds=200000 -Diic.fuzz.seed=7}. */
class FuzzTest {
    private static final int ROUNDS = Integer.getInteger("iic.fuzz.rounds", 700);

    private final Random random = new Random(Long.getLong("iic.fuzz.seed", 1));

    @Test
    void anyTextGivesAModelOrLocatedErrorsAndEveryServiceCopesWithIt() {
        List<String> examples = Texts.examples().stream().map(Texts::read).toList();
        Mutator mutator = new Mutator(random);
        for (int round = 0; round < ROUNDS; round++) {
            String text = examples.get(round % examples.size());
            if (random.nextBoolean()) {
                text = text.replaceAll("//.*\n", "");
            }
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                text = TextEdit.apply(text, List.of(mutator.edit(text)));
            }
            try {
                PnDocument document = new PnDocument(text);
                checkCompilation(document);
                checkFormatter(document);
                checkServices(document);
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError("round " + round + ": " + e + " on:\n" + text, e);
            }
        }
    }

    private void checkCompilation(PnDocument document) {
        String text = document.text();
        Compilation compilation = document.compilation();
        assertEquals(compilation.specification().isEmpty(),
                compilation.diagnostics().stream().anyMatch(Diagnostic::isError));
        for (Diagnostic diagnostic : compilation.diagnostics()) {
            assertTrue(diagnostic.range().end() <= text.length() && diagnostic.line() >= 1 && diagnostic.column() >= 1);
            assertEquals(1, diagnostic.message().lines().count());
            for (QuickFix fix : document.fixes(diagnostic)) {
                assertTrue(!text.equals(TextEdit.apply(text, fix.edits())), fix.label());
            }
        }
        compilation.specification().ifPresent(model -> {
            String claim = text.substring(Math.max(0, text.lastIndexOf("property")));
            ParsedClaim parsed = Pn.parseClaim("x", claim, model.net(), compilation.constants());
            assertEquals(parsed.claim().isEmpty(), !parsed.diagnostics().isEmpty());
        });
    }

    private void checkFormatter(PnDocument document) {
        String formatted = TextEdit.apply(document.text(), document.format());
        assertEquals(withoutSpace(document.text()), withoutSpace(formatted));
        assertEquals(formatted, Pn.format(formatted));
        assertEquals(document.compilation().specification(), Pn.compile(formatted, Map.of()).specification());
    }

    private void checkServices(PnDocument document) {
        String text = document.text();
        int caret = random.nextInt(text.length() + 1);
        for (Proposal proposal : document.proposals(caret)) {
            assertTrue(proposal.edit().range().touches(caret));
        }
        document.hover(caret).ifPresent(hover -> assertTrue(hover.range().touches(caret)));
        document.outline().forEach(entry -> assertTrue(entry.range().touches(entry.nameRange().offset())));
        document.folds().forEach(fold -> assertTrue(fold.end() <= text.length()));
        SourceMap map = document.compilation().sourceMap();
        map.elementsAt(caret).forEach(element -> assertTrue(map.declaration(element).touches(map.name(element).end())));
        assertEquals(document.definition(caret).isPresent(), !document.occurrences(caret).isEmpty());
        Optional<Specification> before = document.compilation().specification();
        if (before.isPresent() && document.rename(caret, "fresh name") instanceof Rename.Edits rename) {
            assertEquals(before.get().net().leastInitial(),
                    Texts.specification(TextEdit.apply(text, rename.edits())).net().leastInitial());
        }
    }

    private static String withoutSpace(String text) {
        return text.replaceAll("[\\s\\u00a0\\ufeff]", "");
    }
}
