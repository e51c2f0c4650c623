package net.iic.dsl.ui.tests.views;

/** Models with only one shortest run to each target, so that a test knows which trace to expect. */
final class Models {
    static final String DOOR = """
            place outside = any
            place inside
            place key = 1
            place sign = 4

            transition enter: outside -> inside
                when key >= 1

            property one_key: never key >= 2
            property alone: never inside >= 2
            """;

    static final String HARBOUR = """
            place anchored = any
            place berth = 1
            place moored

            transition dock: anchored + berth -> moored
            transition sail: moored -> anchored + berth

            property no_collision: never moored >= 2
            """;

    static final String POST = """
            place first = 1, second, third, done
            place crowd = 2, east, west
            channel wire carries hello, bye

            transition greet: first -> second
                send wire hello
            transition part: second -> third
                send wire bye
            transition hear: third -> done
                receive wire bye
                transfer crowd -> east | west

            property together: never done >= 1 and east >= 1 and west >= 1
            """;

    private Models() {
    }

    /** Moves this many tokens, one at a time. */
    static String pump(long tokens) {
        return """
                const N = %s
                place full = N
                place drained
                transition pump: full -> drained
                property keeps_some: never drained >= N
                """.formatted(tokens);
    }

    /** Passes one token through this many transitions. */
    static String chain(int length) {
        return """
                const N = %s
                place at[i in 0..N] = if i == 0 then 1 else 0
                place far_end
                transition hop[i in 0..N-1]: at[i] -> at[i + 1]
                transition arrive: at[N] -> far_end
                property stays: never far_end >= 1
                """.formatted(length);
    }
}
