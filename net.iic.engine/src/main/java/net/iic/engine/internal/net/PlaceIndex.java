package net.iic.engine.internal.net;

import java.util.List;
import java.util.function.Function;

import net.iic.engine.internal.run.Budget;
import net.iic.engine.model.Tokens;

/** Inverts a list of sparse vectors. */
public final class PlaceIndex {
    private static final int[] NOTHING = {};

    private PlaceIndex() {
    }

    /** Returns, for each place, the ascending positions of the items whose {@code key} has tokens there. */
    public static <T> int[][] of(int places, List<T> items, Function<T, Tokens> key, Budget budget) {
        int[] sizes = new int[places];
        for (T item : items) {
            Tokens tokens = key.apply(item);
            budget.spend(4 + tokens.size());
            for (int entry = 0; entry < tokens.size(); entry++) {
                sizes[tokens.place(entry)]++;
            }
        }
        int[][] index = new int[places][];
        for (int place = 0; place < places; place++) {
            index[place] = sizes[place] == 0 ? NOTHING : new int[sizes[place]];
        }
        for (int position = items.size() - 1; position >= 0; position--) {
            Tokens tokens = key.apply(items.get(position));
            budget.spend(4 + tokens.size());
            for (int entry = 0; entry < tokens.size(); entry++) {
                index[tokens.place(entry)][--sizes[tokens.place(entry)]] = position;
            }
        }
        return index;
    }
}
