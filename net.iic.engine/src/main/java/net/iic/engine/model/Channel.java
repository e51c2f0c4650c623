package net.iic.engine.model;

import java.util.List;
import java.util.Objects;

/**
 * An unbounded FIFO queue that starts empty and may lose any message at any time.
 *
 * @param name identifies the channel among the channels of its net
 * @param messages the names of the messages that it carries
 */
public record Channel(String name, List<String> messages) {
    /** Copies the list. */
    public Channel {
        Objects.requireNonNull(name);
        messages = List.copyOf(messages);
    }
}
