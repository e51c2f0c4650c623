package net.iic.engine.internal.format.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Hands out distinct identifiers for a format that is choosier about names than we are. */
public final class Identifiers {
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
    private static final Pattern ILLEGAL_ENDS = Pattern.compile("^[^A-Za-z0-9_]++|(?<=[A-Za-z0-9_])[^A-Za-z0-9_]++$");
    private static final Pattern ILLEGAL = Pattern.compile("[^A-Za-z0-9_]+");

    private final Pattern legal;
    private final Set<String> taken;
    private final Map<String, Integer> lastSuffix = new HashMap<>();

    /** Takes the format's rule for names, which must allow ASCII letters, digits and {@code _}. */
    public Identifiers(Pattern legal, Set<String> reserved) {
        this.legal = legal;
        taken = new HashSet<>(reserved);
    }

    /** Returns an identifier for each wish. A wish that is legal and still free is granted as it is. */
    public List<String> assign(List<String> wishes) {
        List<String> granted = new ArrayList<>();
        for (String wish : wishes) {
            granted.add(legal.matcher(wish).matches() && taken.add(wish) ? wish : null);
        }
        for (int index = 0; index < wishes.size(); index++) {
            if (granted.get(index) == null) {
                granted.set(index, fresh(wishes.get(index)));
            }
        }
        return granted;
    }

    /** Returns a new identifier that resembles the wish. */
    public String fresh(String wish) {
        String plain = ACCENTS.matcher(Normalizer.normalize(wish, Normalizer.Form.NFD)).replaceAll("");
        String stem = ILLEGAL.matcher(ILLEGAL_ENDS.matcher(plain).replaceAll("")).replaceAll("_");
        if (stem.isEmpty() || Cursor.isDigit(stem.charAt(0))) {
            stem = "n" + stem;
        }
        String identifier = stem;
        while (!taken.add(identifier)) {
            identifier = stem + "_" + (lastSuffix.merge(stem, 1, Integer::sum) + 1);
        }
        return identifier;
    }
}
