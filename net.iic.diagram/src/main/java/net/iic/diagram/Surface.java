package net.iic.diagram;

import java.util.List;

/** Something to paint on. Colours are {@code 0xRRGGBB}; later shapes cover earlier ones. */
public interface Surface {
    /** Draws an open line through two or more points. */
    void line(List<Point> points, Pen pen);

    /** Fills a polygon, without an outline. */
    void polygon(List<Point> corners, int fill);

    /** Fills a circle, and outlines it. */
    void circle(Point centre, double radius, int fill, Pen pen);

    /** Fills a rectangle, and outlines it. */
    void box(Box box, double cornerRadius, int fill, Pen pen);

    /** Writes one line of plain text; {@code size} is the height of the font's em. */
    void text(String text, Point at, Anchor anchor, double size, int colour);

    /** Runs {@code painting}, whose shapes depict one thing called {@code title}. */
    default void group(String title, Runnable painting) {
        painting.run();
    }

    /** Which point of a text is given: the middle of its left edge, or its centre. */
    enum Anchor { LEFT, CENTRE }

    /**
     * How a line looks.
     *
     * @param dash the length of each dash and of each gap; zero for a solid line
     */
    record Pen(int colour, double width, double dash) {
        public static Pen solid(int colour, double width) {
            return new Pen(colour, width, 0);
        }
    }
}
