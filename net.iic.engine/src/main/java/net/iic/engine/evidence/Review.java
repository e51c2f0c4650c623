package net.iic.engine.evidence;

/**
 * What the {@link Checker} made of some evidence.
 *
 * @param status whether the evidence is right, is wrong, or could not be checked
 * @param explanation the first condition that fails or the limit that was reached, for people; empty if accepted
 */
public record Review(Status status, String explanation) {
    /** How a review ended. */
    public enum Status {
        /** The evidence proves the verdict. */
        ACCEPTED,
        /** The evidence does not prove the verdict. */
        REJECTED,
        /** The check reached a limit on time, memory, steps or numbers; the evidence may be right or wrong. */
        STOPPED,
        /** The caller cancelled the check. */
        CANCELLED
    }
}
