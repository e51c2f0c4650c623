package net.iic.engine.internal.claims;

import net.iic.engine.testing.Sketch;

/** Nets with known verdicts. */
final class Nets {
    private Nets() {
    }

    /** A ring that puts a token on "heap" in each round. */
    static Sketch pump() {
        return new Sketch().tokens("start", 1).step("begin", "start", "a").step("ab", "a", "b")
                .step("ba", "b", "a heap");
    }

    /** First fills "heap", and then, for good, moves it to "second" two tokens for one. */
    static Sketch twoPumps() {
        return new Sketch().tokens("a", 1).step("fill", "a", "a heap").step("switch", "a", "b")
                .step("move", "b heap heap", "b second");
    }

    /** So many processes share a lock; it is live, and has far too many states to list. */
    static Sketch crowd(int processes) {
        Sketch net = new Sketch().tokens("lock", 1);
        for (int each = 0; each < processes; each++) {
            net.tokens("idle" + each, 1).step("ask" + each, "idle" + each, "wait" + each)
                    .step("enter" + each, "wait" + each + " lock", "busy" + each)
                    .step("leave" + each, "busy" + each, "idle" + each + " lock");
        }
        return net;
    }

    /** A sound workflow with so many parallel branches, each of which may be redone. */
    static Sketch parallel(int branches) {
        Sketch net = new Sketch().tokens("source", 1);
        String todo = "";
        String done = "";
        for (int each = 0; each < branches; each++) {
            net.step("work" + each, "todo" + each, "check" + each).step("redo" + each, "check" + each, "todo" + each)
                    .step("pass" + each, "check" + each, "done" + each);
            todo += " todo" + each;
            done += " done" + each;
        }
        return net.step("split", "source", todo).step("join", done, "sink");
    }

    /** A choice whose branches meet in a join. */
    static Sketch stuck() {
        return new Sketch().tokens("source", 1).step("left", "source", "l").step("right", "source", "r")
                .step("join", "l r", "sink");
    }

    /** A split whose branches meet without a join. */
    static Sketch leavesTokens() {
        return new Sketch().tokens("source", 1).step("split", "source", "l r").step("fromLeft", "l", "sink")
                .step("fromRight", "r", "sink");
    }

    /** A workflow that can enter a circle whose exit needs a token of the other branch. */
    static Sketch livelock() {
        return new Sketch().tokens("source", 1).step("good", "source", "a key").step("bad", "source", "a")
                .step("ab", "a", "b").step("ba", "b", "a").step("exit", "b key", "sink");
    }

    /** A workflow that ends properly, but has a step that needs two tokens. */
    static Sketch withDeadStep() {
        return new Sketch().tokens("source", 1).step("begin", "source", "a").step("end", "a", "sink")
                .step("twice", "a a", "sink");
    }
}
