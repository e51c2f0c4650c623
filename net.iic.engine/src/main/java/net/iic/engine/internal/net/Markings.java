package net.iic.engine.internal.net;

import net.iic.engine.model.Tokens;

/** Firing on a dense marking, one count for each place, which is what runs forwards work on. */
public final class Markings {
    private Markings() {
    }

    /** Returns the dense form of some tokens. */
    public static long[] dense(Tokens tokens, int places) {
        long[] marking = new long[places];
        add(marking, tokens, 1);
        return marking;
    }

    /** Tells whether a marking has at least these tokens. */
    public static boolean covers(long[] marking, Tokens tokens) {
        for (int entry = 0; entry < tokens.size(); entry++) {
            if (marking[tokens.place(entry)] < tokens.count(entry)) {
                return false;
            }
        }
        return true;
    }

    /** Returns how often an effect can happen in a row, up to {@code most} times. */
    public static long possible(long[] marking, Effect effect, long most) {
        if (!covers(marking, effect.guard())) {
            return 0;
        }
        long times = most;
        Tokens lowered = effect.lowered();
        for (int entry = 0; entry < lowered.size() && times > 1; entry++) {
            long spare = marking[lowered.place(entry)] - effect.guard().get(lowered.place(entry));
            times = Math.min(times, spare / lowered.count(entry) + 1);
        }
        return times;
    }

    /** Lets an effect happen so many times; a negative number undoes it. */
    public static void apply(long[] marking, Effect effect, long times) {
        add(marking, effect.lowered(), -times);
        add(marking, effect.raised(), times);
    }

    private static void add(long[] marking, Tokens tokens, long factor) {
        for (int entry = 0; entry < tokens.size(); entry++) {
            int place = tokens.place(entry);
            marking[place] = Math.addExact(marking[place], Math.multiplyExact(factor, tokens.count(entry)));
        }
    }
}
