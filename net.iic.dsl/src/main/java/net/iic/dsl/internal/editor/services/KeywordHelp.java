package net.iic.dsl.internal.editor.services;

import net.iic.dsl.internal.syntax.Kind;

/** A sentence or two on each keyword, for hovers and proposals. */
public final class KeywordHelp {
    private KeywordHelp() {
    }

    /** Returns nothing for a token that is no keyword. */
    public static String of(Kind keyword) {
        return switch (keyword) {
            case NET -> "Names the model. It is optional.";
            case CONST -> "Names an integer, for use in sizes, weights and indices.";
            case PLACE -> "Declares places. A place holds tokens, which stand for processes in one state or for "
                    + "resources. It starts empty unless it is given '= 3', '>= 1' or '= any'.";
            case CHANNEL -> "Declares a FIFO queue of any length, which starts empty and may lose any message.";
            case CARRIES -> "Lists the messages that can be sent on the channel.";
            case TRANSITION -> "Declares a step. It takes the tokens to the left of '->' and makes those to the right.";
            case PROPERTY -> "Declares a claim about all runs, which is checked for every initial state.";
            case WHEN -> "Lets the transition fire only if places have enough tokens. The test takes none of them.";
            case TRANSFER -> "Moves all tokens that remain in a place. With 'a -> b | c' each token chooses.";
            case RESET -> "Discards all tokens that remain in a place.";
            case WITHDRAW -> "Takes tokens away after the transfers; without them the transition cannot fire.";
            case SEND -> "Puts a message at the tail of a channel.";
            case RECEIVE -> "Takes a message from the head of a channel; without it the transition cannot fire.";
            case NEVER -> "Holds if no run reaches a state that meets the condition.";
            case ALWAYS -> "Holds if each state of each run meets the condition.";
            case POSSIBLE -> "Holds if some run reaches a state that meets the condition. After 'always', it must do "
                    + "so from every reachable state.";
            case BOUNDED -> "Holds if some number limits the sum after it, or without a sum every place, in all "
                    + "reachable states.";
            case SAFE -> "Holds if no place ever has two tokens.";
            case QUASILIVE -> "Holds if each transition fires in some run.";
            case LIVE -> "Holds if, from every reachable state, each transition can still fire in some run.";
            case SOUND -> "Holds if a workflow net can always end with one token on its sink and no other, and each "
                    + "transition fires in some run.";
            case DEADLOCK -> "True if no transition can fire. A place of that name is meant only in a comparison.";
            case ANY -> "Any number of tokens, none included. A proof then covers all these numbers at once.";
            case IN -> "Gives a range, such as '0..N-1'. Both ends belong to it.";
            case WHERE -> "Keeps only the indices that meet a condition, such as 'i != j'.";
            case CONTAINS -> "True if the channel has these messages in this order, perhaps with others between.";
            case ENABLED -> "True if the transition can fire.";
            case AND -> "True if both sides are. It binds more tightly than 'or'.";
            case OR -> "True if at least one side is.";
            case NOT -> "True if the condition after it is false.";
            case IF, THEN, ELSE -> "Chooses by a condition on constants and indices.";
            case SUM -> "Adds up a term over a range of indices.";
            case EXISTS -> "True if the condition is for at least one index in the range.";
            case FORALL -> "True if the condition is for every index in the range.";
            default -> "";
        };
    }
}
