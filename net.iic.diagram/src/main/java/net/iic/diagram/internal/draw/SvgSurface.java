package net.iic.diagram.internal.draw;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

import net.iic.diagram.Box;
import net.iic.diagram.Lettering;
import net.iic.diagram.Point;
import net.iic.diagram.Surface;

/** Writes SVG 1.1 with presentation attributes only, which every viewer and editor understands. */
public final class SvgSurface implements Surface {
    /** From the middle of a line of text down to its baseline, in ems; not all viewers know dominant-baseline. */
    private static final double BASELINE = 0.35;

    private final StringBuilder svg = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");

    public SvgSurface(String title, double width, double height) {
        svg.append("<svg xmlns=\"http://www.w3.org/2000/svg\"").append(attribute("width", width))
                .append(attribute("height", height))
                .append(attribute("viewBox", "0 0 " + number(width) + " " + number(height)))
                .append(attribute("font-family", "DejaVu Sans, Verdana, sans-serif"))
                .append(attribute("stroke-linejoin", "round")).append(">\n");
        if (!title.isEmpty()) {
            title(title);
        }
    }

    public String finish() {
        return svg + "</svg>\n";
    }

    @Override
    public void line(List<Point> points, Pen pen) {
        shape("polyline", points(points) + attribute("fill", "none") + stroke(pen));
    }

    @Override
    public void polygon(List<Point> corners, int fill) {
        shape("polygon", points(corners) + colour("fill", fill));
    }

    @Override
    public void circle(Point centre, double radius, int fill, Pen pen) {
        shape("circle", attribute("cx", centre.x()) + attribute("cy", centre.y()) + attribute("r", radius)
                + colour("fill", fill) + stroke(pen));
    }

    @Override
    public void box(Box box, double cornerRadius, int fill, Pen pen) {
        shape("rect", attribute("x", box.x()) + attribute("y", box.y()) + attribute("width", box.width())
                + attribute("height", box.height()) + (cornerRadius > 0 ? attribute("rx", cornerRadius) : "")
                + colour("fill", fill) + stroke(pen));
    }

    @Override
    public void text(String text, Point at, Anchor anchor, double size, int colour) {
        svg.append("<text").append(attribute("x", at.x())).append(attribute("y", at.y() + BASELINE * size))
                .append(attribute("font-size", size)).append(colour("fill", colour))
                .append(anchor == Anchor.CENTRE ? attribute("text-anchor", "middle") : "")
                .append('>').append(escaped(text)).append("</text>\n");
    }

    @Override
    public void group(String title, Runnable painting) {
        svg.append("<g>");
        title(title);
        painting.run();
        svg.append("</g>\n");
    }

    private void title(String title) {
        svg.append("<title>").append(escaped(title)).append("</title>\n");
    }

    private void shape(String element, String attributes) {
        svg.append('<').append(element).append(attributes).append("/>\n");
    }

    private static String stroke(Pen pen) {
        return colour("stroke", pen.colour()) + attribute("stroke-width", pen.width())
                + (pen.dash() > 0 ? attribute("stroke-dasharray", pen.dash()) : "");
    }

    private static String points(List<Point> points) {
        return attribute("points", points.stream().map(point -> number(point.x()) + "," + number(point.y()))
                .collect(Collectors.joining(" ")));
    }

    private static String colour(String name, int rgb) {
        return attribute(name, String.format(Locale.ROOT, "#%06x", rgb));
    }

    private static String attribute(String name, double value) {
        return attribute(name, number(value));
    }

    private static String attribute(String name, String value) {
        return " " + name + "=\"" + value + "\"";
    }

    private static String number(double value) {
        long tenths = Math.round(Math.abs(value) * 10);
        return (value < 0 ? "-" : "") + tenths / 10 + (tenths % 10 == 0 ? "" : "." + tenths % 10);
    }

    private static String escaped(String text) {
        return Lettering.printable(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
