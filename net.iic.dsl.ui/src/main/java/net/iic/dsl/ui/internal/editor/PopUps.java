package net.iic.dsl.ui.internal.editor;

/** Prepares a net's own text for the editor's two kinds of pop-up, so that it stays text and stays readable. */
public final class PopUps {
    private static final String LONG_LINE = "(?=.{91})(.{40,90}) ";

    private PopUps() {
    }

    /** Returns HTML that shows the text as it is. */
    public static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace("\n", "<br>");
    }

    /** Breaks the lines of an annotation's text, which the platform's plain pop-up would cut off. */
    static String wrap(String text) {
        return text.replaceAll(LONG_LINE, "$1\n");
    }
}
