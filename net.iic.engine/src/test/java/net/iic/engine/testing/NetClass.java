package net.iic.engine.testing;

/** The classes of net that random tests draw from. */
public enum NetClass {
    PLAIN, TRANSFER, CHANNEL, NON_MONOTONE, MIXED;

    boolean has(NetClass feature) {
        return this == feature || this == MIXED;
    }
}
