package net.iic.dsl.ui.internal.editor;

/** The editor's pop-ups read their text as HTML, so a net's own text must be escaped for them. */
public final class Html {
    private Html() {
    }

    /** Returns HTML that shows the text as it is. */
    public static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace("\n", "<br>");
    }
}
