package net.iic.dsl.ui.internal.verification;

import net.iic.dsl.internal.session.Work;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;

/** Runs a session's work as a job. However the job ends, also if it is cancelled before it starts, the work is told. */
final class WorkJob extends Job {
    private static final long TICK_MILLIS = 1000;

    private final Work work;

    /** Calls {@code onEnd} once, after the work has ended. */
    WorkJob(String name, Work work, Runnable onEnd) {
        super(name);
        this.work = work;
        addJobChangeListener(new JobChangeAdapter() {
            @Override
            public void done(IJobChangeEvent event) {
                work.stop();
                onEnd.run();
            }
        });
    }

    /** Calls a listener once a second while the job runs, since the engine tells nobody that time passes. */
    void eachSecond(Runnable listener) {
        Job clock = new Job("Showing the progress of verification") {
            @Override
            protected IStatus run(IProgressMonitor monitor) {
                if (WorkJob.this.getState() == RUNNING) {
                    listener.run();
                    schedule(TICK_MILLIS);
                }
                return Status.OK_STATUS;
            }
        };
        clock.setSystem(true);
        addJobChangeListener(new JobChangeAdapter() {
            @Override
            public void running(IJobChangeEvent event) {
                clock.schedule(TICK_MILLIS);
            }

            @Override
            public void done(IJobChangeEvent event) {
                clock.cancel();
            }
        });
    }

    @Override
    public boolean belongsTo(Object family) {
        return family == Verifications.JOBS;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        // Nobody knows how far a search has got, so a percentage would mislead.
        monitor.beginTask("", IProgressMonitor.UNKNOWN);
        work.run(monitor::isCanceled);
        return monitor.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
    }
}
