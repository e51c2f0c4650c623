package net.iic.cli.internal.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import net.iic.dsl.internal.report.NetText;
import net.iic.dsl.internal.report.Wording;
import net.iic.engine.Overview;
import net.iic.engine.evidence.Limit;
import net.iic.engine.model.Place;

/** Lists the places of a net by their bounds, from the least bound to the places that have none. */
final class BoundsText {
    private static final int WIDTH = 100;
    private static final int MOST_NAMES = 200;

    private BoundsText() {
    }

    /** Returns the lines; unless {@code full}, a long list of places with the same bound is abridged. */
    static List<String> of(Overview overview, boolean full) {
        List<Place> places = overview.questions().net().places();
        NetText text = new NetText(overview.questions().net());
        Map<String, List<String>> groups = new LinkedHashMap<>();
        overview.placeBounds().values().stream().sorted(Comparator.comparingLong(Limit::most))
                .forEach(limit -> groups.putIfAbsent(heading(limit), new ArrayList<>()));
        for (int place = 0; place < places.size(); place++) {
            Limit limit = overview.placeBounds().get(place);
            String heading = limit != null ? heading(limit)
                    : overview.unboundedPlaces().contains(place) ? "unbounded" : "unknown";
            groups.computeIfAbsent(heading, key -> new ArrayList<>()).add(text.place(place));
        }
        int margin = groups.keySet().stream().mapToInt(String::length).max().orElse(0);
        List<String> lines = new ArrayList<>();
        groups.forEach((heading, names) ->
                wrap(Wording.pad(heading, margin + 1), full ? names : abridged(names), lines));
        return places.isEmpty() ? List.of("The net has no place.") : lines;
    }

    private static String heading(Limit limit) {
        return (limit.isExact() ? "" : "at most ") + limit.most();
    }

    private static List<String> abridged(List<String> names) {
        if (names.size() <= MOST_NAMES + 1) {
            return names;
        }
        List<String> shown = new ArrayList<>(names.subList(0, MOST_NAMES));
        shown.add("and " + (names.size() - MOST_NAMES) + " more; --full shows them");
        return shown;
    }

    private static void wrap(String heading, List<String> names, List<String> lines) {
        StringBuilder line = new StringBuilder(heading);
        for (int index = 0; index < names.size(); index++) {
            if (line.length() > heading.length() && line.length() + names.get(index).length() > WIDTH) {
                lines.add(line.toString());
                line = new StringBuilder(" ".repeat(heading.length()));
            }
            line.append(' ').append(names.get(index)).append(index + 1 < names.size() ? "," : "");
        }
        lines.add(line.toString());
    }
}
