package net.iic.lsp.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

import net.iic.dsl.Compilation;
import net.iic.dsl.TextRange;
import net.iic.dsl.internal.editor.PnDocument;
import net.iic.dsl.internal.session.Source;
import net.iic.dsl.internal.syntax.Lines;

/**
 * One version of an open file's text. Immutable. The protocol counts characters in UTF-16 units, as Java's offsets do,
 * so only lines need translating.
 */
final class Version implements Source {
    private final String uri;
    private final Integer number;
    private final PnDocument document;
    private final int[] lineStarts;

    /** Takes the editor's number for this version, which may be null. */
    Version(String uri, Integer number, String text) {
        this(uri, number, new PnDocument(text));
    }

    private Version(String uri, Integer number, PnDocument document) {
        this.uri = uri;
        this.number = number;
        this.document = document;
        String text = document.text();
        lineStarts = IntStream.rangeClosed(0, text.length()).filter(offset -> offset == 0
                || Lines.isBreak(text.charAt(offset - 1)) && !text.startsWith("\r\n", offset - 1)).toArray();
    }

    /** Returns the version after one change, which replaces a range or, without one, the whole text. */
    Version changed(Integer next, TextDocumentContentChangeEvent change) {
        String text = Objects.requireNonNull(change.getText(), "a change has no text");
        if (change.getRange() != null) {
            TextRange range = rangeOf(change.getRange());
            text = text().substring(0, range.offset()) + text + text().substring(range.end());
        }
        return new Version(uri, next, text.equals(text()) ? document : new PnDocument(text));
    }

    String uri() {
        return uri;
    }

    Integer number() {
        return number;
    }

    PnDocument document() {
        return document;
    }

    String text() {
        return document.text();
    }

    @Override
    public Optional<Compilation> compilation() {
        return Optional.of(document.compilation());
    }

    @Override
    public boolean differsFrom(String draft) {
        return !text().equals(draft);
    }

    /** Moves a position beyond a line or the text back to its end, and one within a character to its start. */
    int offsetOf(Position position) {
        if (position == null || position.getLine() < 0 || position.getCharacter() < 0) {
            throw Connection.error(ResponseErrorCode.InvalidParams, "a position is missing or negative");
        }
        String text = text();
        if (position.getLine() >= lineStarts.length) {
            return text.length();
        }
        int start = lineStarts[position.getLine()];
        int offset = start + Math.min(position.getCharacter(), Lines.endOfLine(text, start) - start);
        boolean splitsPair = offset > start && offset < text.length()
                && Character.isSurrogatePair(text.charAt(offset - 1), text.charAt(offset));
        return splitsPair ? offset - 1 : offset;
    }

    TextRange rangeOf(Range range) {
        if (range == null) {
            throw Connection.error(ResponseErrorCode.InvalidParams, "a range is missing");
        }
        int one = offsetOf(range.getStart());
        int other = offsetOf(range.getEnd());
        return TextRange.between(Math.min(one, other), Math.max(one, other));
    }

    Position position(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        int line = found >= 0 ? found : -found - 2;
        return new Position(line, offset - lineStarts[line]);
    }

    Range range(TextRange range) {
        return new Range(position(range.offset()), position(range.end()));
    }

    Location location(TextRange range) {
        return new Location(uri, range(range));
    }

    TextEdit edit(net.iic.dsl.internal.editor.TextEdit edit) {
        return new TextEdit(range(edit.range()), edit.text());
    }

    WorkspaceEdit workspaceEdit(List<net.iic.dsl.internal.editor.TextEdit> edits) {
        return new WorkspaceEdit(Map.of(uri, edits.stream().map(this::edit).toList()));
    }
}
