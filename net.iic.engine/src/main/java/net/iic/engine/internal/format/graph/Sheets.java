package net.iic.engine.internal.format.graph;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

import net.iic.engine.format.Drawing;
import net.iic.engine.format.Drawing.Point;

/** The coordinates of a net that is drawn on several pages, each of which counts from its own corner. */
final class Sheets {
    private static final double GAP = 100;

    private final List<Mark> places = new ArrayList<>();
    private final List<Mark> transitions = new ArrayList<>();
    private final List<Sheet> sheets = new ArrayList<>(List.of(new Sheet()));
    private Sheet current = sheets.get(0);

    void turnTo(int index) {
        while (sheets.size() <= index) {
            sheets.add(new Sheet());
        }
        current = sheets.get(index);
    }

    void addPlace(Point point) {
        places.add(mark(point));
    }

    void addTransition(Point point) {
        transitions.add(mark(point));
    }

    private Mark mark(Point point) {
        if (point == null) {
            return null;
        }
        current.top = Math.min(current.top, point.y());
        current.bottom = Math.max(current.bottom, point.y());
        return new Mark(current, point);
    }

    /** Returns one drawing, with each page below the one before it, and without some transitions. */
    Drawing stack(BitSet removed) {
        Sheet above = null;
        for (Sheet sheet : sheets) {
            if (sheet.top <= sheet.bottom) {
                sheet.shift = above == null ? 0 : above.bottom + above.shift + GAP - sheet.top;
                above = sheet;
            }
        }
        return above == null ? Drawing.NONE : new Drawing(shifted(places, new BitSet()), shifted(transitions, removed));
    }

    private static List<Point> shifted(List<Mark> marks, BitSet removed) {
        List<Point> points = new ArrayList<>(marks.size());
        for (int index = removed.nextClearBit(0); index < marks.size(); index = removed.nextClearBit(index + 1)) {
            Mark mark = marks.get(index);
            points.add(mark == null ? null : new Point(mark.point().x(), mark.point().y() + mark.sheet().shift));
        }
        return points;
    }

    private static final class Sheet {
        private double top = Double.POSITIVE_INFINITY;
        private double bottom = Double.NEGATIVE_INFINITY;
        private double shift;
    }

    private record Mark(Sheet sheet, Point point) {
    }
}
