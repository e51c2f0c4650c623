package net.iic.cli.internal.io;

/** The exit statuses, from the mildest to the gravest. */
public enum Status {
    OK(0), UNKNOWN(3), VIOLATED(1), BAD_INPUT(2), INTERNAL_FAILURE(4);

    private final int code;

    Status(int code) {
        this.code = code;
    }

    /** Returns what the process exits with. */
    public int code() {
        return code;
    }

    /** Returns the graver of the two. */
    public Status and(Status other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
