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

    /** An unsound workflow. */
    static final String ORDER_PNML = """
            <pnml><net id='order' type='http://www.pnml.org/version-2009/grammar/ptnet'><page id='page'>
            <place id='start'><graphics><position x='100' y='100'/></graphics>
            <initialMarking><text>1</text></initialMarking></place>
            <transition id='split'><graphics><position x='200' y='100'/></graphics></transition>
            <place id='paid'><graphics><position x='300' y='50'/></graphics></place>
            <place id='packed'><graphics><position x='300' y='150'/></graphics></place>
            <transition id='rush'><graphics><position x='400' y='30'/></graphics></transition>
            <transition id='ship'><graphics><position x='400' y='130'/></graphics></transition>
            <place id='done'><graphics><position x='500' y='100'/></graphics></place>
            <arc id='a' source='start' target='split'/><arc id='b' source='split' target='paid'/>
            <arc id='c' source='split' target='packed'/><arc id='d' source='paid' target='rush'/>
            <arc id='e' source='paid' target='ship'/><arc id='f' source='packed' target='ship'/>
            <arc id='g' source='rush' target='done'/><arc id='h' source='ship' target='done'/>
            </page></net></pnml>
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
