package net.iic.dsl.ui.internal.verification;

import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobGroup;

/**
 * The queues of background work, each with a fixed number of threads. They are separate so that a build of many hard
 * nets keeps neither errors nor the verdicts of the file at hand waiting.
 */
enum JobQueue {
    READING(2),
    SOLVING_OPEN_FILES(2),
    SOLVING_FOREIGN_FILES(2),
    SOLVING_OTHER_FILES(Math.max(1, Math.min(4, Runtime.getRuntime().availableProcessors() / 4)));

    private final JobGroup group;

    JobQueue(int threads) {
        group = new JobGroup(name(), threads, 0) {
            @Override
            protected boolean shouldCancel(IStatus lastJudgement, int failed, int cancelled) {
                return false;
            }
        };
    }

    /** Queues a job that has not been scheduled before. */
    void schedule(Job job) {
        job.setJobGroup(group);
        job.schedule();
    }
}
