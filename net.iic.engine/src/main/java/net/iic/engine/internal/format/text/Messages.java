package net.iic.engine.internal.format.text;

/** The messages that several formats give, so that each case is worded in one way. */
public final class Messages {
    private static final String CONSEQUENCE = ": what it proves unreachable stays so, but a trace may not be possible, "
            + "and deadlocks and liveness may differ";

    private Messages() {
    }

    /** Refuses a coloured net, and says how we know that it is one. */
    public static String coloured(String evidence) {
        return "this is a coloured net (" + evidence + "), and IIC reads only place/transition nets: unfold it first";
    }

    /** Warns that time is left out, with one example of it. */
    public static String time(String example) {
        return "IIC ignores time, such as " + Texts.quote(example) + CONSEQUENCE;
    }

    /** Warns that priorities are left out, and says how we know that there are some. */
    public static String priorities(String evidence) {
        return evidence + ", and IIC ignores such priorities" + CONSEQUENCE;
    }

    /** Warns that a part of a file is left out whose meaning we do not know. */
    public static String unknown(String part) {
        return "IIC does not know " + part + " and ignores it, here and elsewhere in the net";
    }

    /** Warns that something is left out which can only keep transitions from firing. */
    public static String restriction(String what) {
        return "IIC ignores " + what + CONSEQUENCE;
    }
}
