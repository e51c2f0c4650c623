package net.iic.dsl.internal.session;

/** What a {@link Session} needs of its front end. Any thread may call these methods; none holds a session's lock. */
public interface Host {
    /** Runs the reading and compiling of a file in the background, soon. */
    void read(Work work);

    /** Runs the engine in the background. This may take minutes, and must not hold up {@link #read}. */
    void solve(Work work);

    /** Learns that there is a new snapshot. */
    void changed();

    /** Records a fault of the program. */
    void log(String message, Throwable fault);
}
