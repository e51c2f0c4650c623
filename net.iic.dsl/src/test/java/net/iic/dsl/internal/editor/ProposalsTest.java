package net.iic.dsl.internal.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

import net.iic.dsl.Texts;

class ProposalsTest {
    private static final String REST = """

            // Nothing to do.
            place idle = 1, "in use", fork[3]
            const N = 3
            channel up carries ping
            channel down carries pong, done
            transition go: idle -> "in use"
            """;

    private static List<Proposal> proposals(String marked) {
        Caret caret = Caret.in(marked + REST);
        return caret.document().proposals(caret.offset());
    }

    private static String inserted(String marked, boolean keywords) {
        return proposals(marked).stream().filter(proposal -> proposal.category() != Category.TEMPLATE
                && proposal.category() == Category.KEYWORD == keywords)
                .map(proposal -> proposal.edit().text().strip()).collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            transition t: ^; idle "in use" fork[0] N
            transition t: idle -> i^; idle "in use"
            transition t: idle -> USE^; "in use"
            transition t: idle -> "in^; "in use"
            transition t: f^[1] ->; fork
            transition t[k in 0..2]: idle + f^; fork[k]
            transition t[k in 0..2]: fork[^] ->; k N
            transition t: -> when idle >= ^; N
            transition t: -> reset idle, ^; idle "in use" fork[0]
            transition t: -> send ^; up down
            transition t: idle -> receive down ^; pong done
            transition t: idle -> send up ping send down pong, d^; done
            property p: never ^; idle "in use" fork[0] up down N
            property p: never enabled ^; go
            property p: never up contains ^; ping
            property p: never sum(k in 0..2: ^; idle "in use" fork[k] k N
            property p: never exists(k in 0..2: fork[k] >= 1) or fork[^; N
            place p[k in 0..1] = k, q = ^; N
            place ^; ''
            transition t: idle ^; ''
            """)
    void onlyTheNamesThatFitAreProposed(String marked, String expected) {
        assertEquals(expected, inserted(marked, false));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ^; place transition property const channel net
            p^; place property
            place p = a^; any
            channel c ^; carries
            transition t: idle -> idle ^; when transfer reset withdraw send receive
            transition t[k in 0..2 ^; where
            property p: ^; never always possible bounded safe quasilive live sound
            property p: never d^; deadlock
            property p: always p^; possible
            property p: always possible d^; deadlock
            property p: never up ^; contains and or
            property p: never idle >= 1 ^; and or
            property p: never e^; enabled
            """)
    void onlyTheKeywordsThatFitAreProposed(String marked, String expected) {
        assertEquals(expected, inserted(marked, true));
    }

    @ParameterizedTest
    @ValueSource(strings = {"// pl^", "/* pl^ */", "/* pl^", "place p = 1^"})
    void nothingIsProposedInACommentOrANumber(String marked) {
        assertEquals(List.of(), proposals(marked));
    }

    @Test
    void aNewDeclarationCanStartBelowAnUnfinishedOne() {
        assertEquals("property", inserted("transition t: idle +\npro^", true));
    }

    @Test
    void aProposalReplacesWhatWasTypedAndBringsItsDocumentation() {
        Caret caret = Caret.in("transition t: \"in^\" ->" + REST);
        Proposal proposal = caret.document().proposals(caret.offset()).get(0);
        assertEquals("transition t: \"in use\" ->" + REST, TextEdit.apply(caret.text(), List.of(proposal.edit())));
        assertEquals("Nothing to do.", proposal.documentation());
    }

    @Test
    void aTemplateMarksWhatToFillIn() {
        Proposal template = proposals("trans^").get(1);
        assertEquals("transition name: from -> to", template.edit().text());
        assertEquals(List.of("name", "from", "to"),
                template.fields().stream().map(field -> field.in(template.edit().text())).toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "transition t: a -> b "})
    void everyTemplateParses(String start) {
        for (Proposal proposal : proposals(start + "^")) {
            if (proposal.category() == Category.TEMPLATE) {
                assertTrue(Texts.errors(start + proposal.edit().text()).stream()
                        .allMatch(error -> "unknown-name".equals(error.code())), proposal.label());
            }
        }
    }

    @Test
    void aVeryLongDeclarationStillGetsItsNames() {
        assertEquals("idle", inserted("transition t: " + "idle + ".repeat(5_000) + "id^", false));
    }
}
