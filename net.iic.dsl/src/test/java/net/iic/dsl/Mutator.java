package net.iic.dsl;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

import net.iic.dsl.internal.editor.TextEdit;
import net.iic.dsl.internal.syntax.Kind;
import net.iic.dsl.internal.syntax.Tokens;

/** Makes random edits: mostly of whole tokens, since those get past the parser more often. */
public final class Mutator {
    private static final List<String> PIECES = Stream.concat(
            Arrays.stream(Kind.values()).map(Kind::spelling).filter(spelling -> !spelling.isEmpty()),
            Stream.of("\"", "\\", "/*", "*/", "//", "\n", "\r", "0", "-1", "300", "9223372036854775807", "i", "N",
                    "\"\"",
                    "99999999999999999999", "\u0000", "\u00a0", "\ufeff", "\ud83d", "é", "≥", "[0]", ";", "."))
            .toList();

    private final Random random;

    /** Draws from a seeded source. */
    public Mutator(Random random) {
        this.random = random;
    }

    /** Returns one edit of a text. */
    public TextEdit edit(String text) {
        Tokens tokens = new Tokens(text);
        String piece = PIECES.get(random.nextInt(PIECES.size()));
        int offset = random.nextInt(text.length() + 1);
        if (tokens.size() == 0) {
            return TextEdit.insert(offset, piece);
        }
        int first = random.nextInt(tokens.size());
        TextRange token = tokens.range(first);
        TextRange several = tokens.range(first, Math.min(tokens.size() - 1, first + random.nextInt(8)));
        return switch (random.nextInt(8)) {
            case 0 -> TextEdit.insert(offset, piece);
            case 1 -> new TextEdit(new TextRange(offset, Math.min(text.length() - offset, random.nextInt(20))), "");
            case 2 -> TextEdit.insert(token.offset(), piece + " ");
            case 3 -> new TextEdit(token, piece);
            case 4 -> new TextEdit(several, "");
            case 5 -> TextEdit.insert(tokens.start(random.nextInt(tokens.size())), several.in(text) + " ");
            default -> new TextEdit(token, alike(tokens, tokens.kind(first)));
        };
    }

    private String alike(Tokens tokens, Kind kind) {
        int token = random.nextInt(tokens.size());
        while (tokens.kind(token) != kind) {
            token = (token + 1) % tokens.size();
        }
        return tokens.text(token);
    }
}
