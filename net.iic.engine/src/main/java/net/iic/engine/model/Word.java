package net.iic.engine.model;

import java.util.List;

/**
 * A sequence of messages on one channel, head first.
 *
 * @param channel an index into {@link Net#channels()}
 * @param messages indices into that channel's {@link Channel#messages()}
 */
public record Word(int channel, List<Integer> messages) {
    /** Copies the list. */
    public Word {
        messages = List.copyOf(messages);
    }

    /** Returns the word of one message. */
    public static Word of(int channel, int message) {
        return new Word(channel, List.of(message));
    }

    /** Tells whether {@code contents} has these messages in this order, not necessarily adjacent. */
    public boolean occursIn(Iterable<Integer> contents) {
        int found = 0;
        for (int message : contents) {
            if (found < messages.size() && messages.get(found) == message) {
                found++;
            }
        }
        return found == messages.size();
    }
}
