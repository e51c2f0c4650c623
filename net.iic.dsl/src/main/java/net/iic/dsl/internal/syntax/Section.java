package net.iic.dsl.internal.syntax;

import java.util.ArrayList;
import java.util.List;

/**
 * The tokens from one declaration keyword up to the next. Each section is parsed alone, so a mistake in one never
 * causes an error in another.
 *
 * @param kind that of the first token; in the first section of a faulty text it may be no declaration keyword
 * @param first the first token
 * @param last the last token
 */
public record Section(Kind kind, int first, int last) {
    /** Returns sections that cover all tokens. */
    public static List<Section> split(Tokens tokens) {
        List<Section> sections = new ArrayList<>();
        int first = 0;
        for (int token = 1; token <= tokens.size(); token++) {
            if (token == tokens.size() || startsSection(tokens, token)) {
                sections.add(new Section(tokens.kind(first), first, token - 1));
                first = token;
            }
        }
        return sections;
    }

    /** A reserved word that stands where a name should, as in {@code a + place -> b}, starts nothing. */
    private static boolean startsSection(Tokens tokens, int token) {
        if (!tokens.kind(token).startsDeclaration()) {
            return false;
        }
        return tokens.startsLine(token)
                || tokens.kind(token - 1).endsDeclaration() && tokens.kind(token + 1) == Kind.NAME;
    }
}
