package net.iic.dsl;

import java.util.List;

/**
 * One fact of a proof, or several under a {@code forall}, in the words of the language.
 *
 * @param text such as {@code lock + critical <= 1} or {@code never a >= 1 and b >= 2}
 * @param claim the same as it would follow {@code property NAME:}, so with {@code always} before a bound
 * @param mentions the places, channels and transitions in {@code text}, from left to right
 */
public record InvariantLine(String text, String claim, List<Mention> mentions) {
    /** Copies the list. */
    public InvariantLine {
        mentions = List.copyOf(mentions);
    }

    /**
     * A name in a line.
     *
     * @param range within the line's text
     * @param element what it names; for a name with variables in its indices, one of the members that it stands for
     */
    public record Mention(TextRange range, Element element) {
    }
}
