package net.iic.engine.testing;

import java.util.ArrayList;
import java.util.List;

import net.iic.engine.model.Condition;
import net.iic.engine.model.Model;
import net.iic.engine.model.Property;

/** Textbook protocols for any number of processes; each claim holds. */
public enum Protocols {
    /** The coordinator waits for a vote on each participant's own place. */
    TWO_PHASE_COMMIT {
        @Override
        Condition build(Sketch net, int size) {
            return commit(net, size, "yes#");
        }
    },
    /** The coordinator counts the votes. */
    COUNTED_COMMIT {
        @Override
        Condition build(Sketch net, int size) {
            return commit(net, size, "yes");
        }
    },
    /** Whoever reads a majority of the votes leads. */
    MAJORITY {
        @Override
        Condition build(Sketch net, int size) {
            for (int node = 0; node < size; node++) {
                String quorum = ("votes" + node + " ").repeat(size / 2 + 1);
                net.tokens("unvoted" + node, 1).tokens("candidate" + node, 1)
                        .step("win" + node, quorum + "candidate" + node, quorum + "leader" + node);
                for (int voter = 0; voter < size; voter++) {
                    net.step("vote" + voter + "_" + node, "unvoted" + voter, "votes" + node);
                }
            }
            return net.never(all("leader#", size), 2).target();
        }
    },
    /** Nobody is past the barrier while another has yet to reach it, round after round. */
    BARRIER {
        @Override
        Condition build(Sketch net, int size) {
            for (int process = 0; process < size; process++) {
                net.tokens("before" + process, 1);
                steps(net, process, "before#>arrived#", "go#>after#", "after#>done#");
            }
            net.step("open", all("arrived#", size), all("go#", size));
            net.step("reset", all("done#", size), all("before#", size));
            return new Condition.All(List.of(some(net, "before#", size), some(net, "after#", size)));
        }
    },
    /** At most half the philosophers eat. */
    PHILOSOPHERS {
        @Override
        Condition build(Sketch net, int size) {
            for (int seat = 0; seat < size; seat++) {
                String right = "fork" + (seat + 1) % size;
                net.tokens("thinking" + seat, 1).tokens("fork" + seat, 1);
                steps(net, seat, "thinking# fork#>hungry#", "hungry# " + right + ">eating#",
                        "eating#>thinking# fork# " + right);
            }
            return net.never(all("eating#", size), size / 2 + 1).target();
        }
    };

    /** Returns the protocol for so many processes, with its claim. */
    public Model model(int size) {
        Sketch net = new Sketch();
        Condition target = build(net, size);
        return new Model(net.net(), List.of(Property.never("claim", target)));
    }

    abstract Condition build(Sketch net, int size);

    static Condition commit(Sketch net, int size, String yes) {
        net.tokens("collecting", 1).step("abort", "collecting no", "abort");
        for (int process = 0; process < size; process++) {
            net.tokens("working" + process, 1);
            steps(net, process, "working#>prepared# " + yes, "working#>aborted# no",
                    "prepared# commit>committed# commit", "prepared# abort>aborted# abort");
        }
        net.step("commit", "collecting " + all(yes, size), "commit");
        return new Condition.All(List.of(some(net, "committed#", size), some(net, "aborted#", size)));
    }

    /** Adds steps of the form "from>to", with the index in place of each '#'. */
    static void steps(Sketch net, int index, String... steps) {
        for (String step : steps) {
            String[] sides = step.replace("#", "" + index).split(">");
            net.step(sides[0] + " to " + sides[1], sides[0], sides[1]);
        }
    }

    static String all(String family, int size) {
        StringBuilder places = new StringBuilder();
        for (int index = 0; index < size; index++) {
            places.append(family.replace("#", "" + index)).append(' ');
        }
        return places.toString();
    }

    static Condition some(Sketch net, String family, int size) {
        List<Condition> parts = new ArrayList<>();
        for (String place : all(family, size).split(" ")) {
            parts.add(Condition.atLeast(net.place(place), 1));
        }
        return new Condition.Any(parts);
    }
}
