package net.iic.dsl.internal.editor;

/** A document and an offset in it, written in tests as a text with {@code ^} at the offset. */
record Caret(PnDocument document, int offset) {
    static Caret in(String marked) {
        return new Caret(new PnDocument(marked.replace("^", "")), marked.indexOf('^'));
    }

    String text() {
        return document.text();
    }
}
