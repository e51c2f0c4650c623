package net.iic.engine.internal.forward;

/** Luby's sequence 1, 1, 2, 1, 1, 2, 4, ...: within a logarithm of the best lengths for randomised runs. */
final class Restarts {
    private long round = 1;
    private long length = 1;

    long next() {
        long result = length;
        if ((round & -round) == length) {
            round++;
            length = 1;
        } else {
            length *= 2;
        }
        return result;
    }
}
