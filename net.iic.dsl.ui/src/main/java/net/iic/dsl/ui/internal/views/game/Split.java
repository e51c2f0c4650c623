package net.iic.dsl.ui.internal.views.game;

import java.util.ArrayList;
import java.util.List;

import net.iic.engine.model.Net;
import net.iic.engine.model.Step;
import net.iic.engine.model.Tokens;

/** A player's decision on where the tokens of one transfer go. The shares always add up to all of them. */
public final class Split {
    private final int source;
    private final List<Tokens> choices;
    private final long total;
    private final long[] shares;

    private Split(int source, List<Tokens> choices, long total) {
        this.source = source;
        this.choices = choices;
        this.total = total;
        shares = new long[choices.size()];
        shares[0] = total;
    }

    /** Returns the decisions that the simulator made in proposing a firing; none if the player has no choice. */
    public static List<Split> of(Net net, Step.Fire proposal) {
        return proposal.moves().stream().map(move -> new Split(move.source(),
                net.transitions().get(proposal.transition()).transfers().stream()
                        .filter(transfer -> transfer.source() == move.source()).findFirst().orElseThrow().choices(),
                move.count())).toList();
    }

    /** Returns a firing like the proposed one, with the tokens split as decided. */
    public static Step.Fire apply(Step.Fire proposal, List<Split> splits) {
        List<Step.Move> moves = new ArrayList<>();
        for (Split split : splits) {
            for (int choice = 0; choice < split.shares.length; choice++) {
                if (split.shares[choice] > 0) {
                    moves.add(new Step.Move(split.source, choice, split.shares[choice]));
                }
            }
        }
        return new Step.Fire(proposal.transition(), moves, proposal.lost());
    }

    public int source() {
        return source;
    }

    public List<Tokens> choices() {
        return choices;
    }

    public long total() {
        return total;
    }

    public long share(int choice) {
        return shares[choice];
    }

    /** Gives a choice as near to {@code wanted} tokens as there are; the other choices, first to last, make up. */
    public void setShare(int choice, long wanted) {
        long missing = Math.max(0, Math.min(total, wanted)) - shares[choice];
        shares[choice] += missing;
        for (int other = 0; other < shares.length && missing != 0; other++) {
            if (other != choice) {
                long given = Math.min(missing, shares[other]);
                shares[other] -= given;
                missing -= given;
            }
        }
    }
}
