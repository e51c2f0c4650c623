package net.iic.dsl.internal.problems;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Guesses what a misspelt word was meant to be. */
public final class Spelling {
    private static final int MOST_GUESSES = 3;
    private static final int MOST_EDITS = 2;
    private static final int LETTERS_PER_EDIT = 3;
    private static final int LONGEST_WORD = 100;

    private Spelling() {
    }

    /** Returns the few candidates that are closest to a word, if they are close at all. Case makes no difference. */
    public static List<String> nearest(String word, Iterable<String> candidates) {
        List<String> nearest = new ArrayList<>();
        if (word.length() > LONGEST_WORD) {
            return nearest;
        }
        String wanted = word.toLowerCase(Locale.ROOT);
        int best = Math.min(MOST_EDITS, word.length() / LETTERS_PER_EDIT);
        for (String candidate : candidates) {
            int distance = distance(wanted, 0, candidate.toLowerCase(Locale.ROOT), 0, best);
            if (distance < best) {
                best = distance;
                nearest.clear();
            }
            if (distance == best && nearest.size() < MOST_GUESSES) {
                nearest.add(candidate);
            }
        }
        return nearest;
    }

    /** Counts the letters added, dropped, changed or swapped between two tails; above {@code most} it stops early. */
    private static int distance(String a, int fromA, String b, int fromB, int most) {
        int i = fromA;
        int j = fromB;
        while (i < a.length() && j < b.length() && a.charAt(i) == b.charAt(j)) {
            i++;
            j++;
        }
        int restA = a.length() - i;
        int restB = b.length() - j;
        if (restA == 0 || restB == 0) {
            return restA + restB;
        }
        if (most == 0 || Math.abs(restA - restB) > most) {
            return most + 1;
        }
        int rest = Math.min(distance(a, i + 1, b, j + 1, most - 1),
                Math.min(distance(a, i + 1, b, j, most - 1), distance(a, i, b, j + 1, most - 1)));
        if (restA > 1 && restB > 1 && a.charAt(i) == b.charAt(j + 1) && a.charAt(i + 1) == b.charAt(j)) {
            rest = Math.min(rest, distance(a, i + 2, b, j + 2, most - 1));
        }
        return 1 + rest;
    }
}
