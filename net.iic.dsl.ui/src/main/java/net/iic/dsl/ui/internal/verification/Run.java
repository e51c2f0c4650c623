package net.iic.dsl.ui.internal.verification;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.ui.progress.IProgressConstants;

import net.iic.dsl.ui.internal.Icons;
import net.iic.dsl.ui.internal.Plugin;
import net.iic.engine.Answer;
import net.iic.engine.Findings;
import net.iic.engine.Options;
import net.iic.engine.Result;
import net.iic.engine.Verifier;
import net.iic.engine.model.Model;
import net.iic.engine.model.Property;

/**
 * Solves the properties of one model, one after the other. It knows no text and keeps its results to itself, so a
 * result that comes late cannot reach another model.
 */
final class Run extends Job {
    private static final Duration TIME_FOR_FINDINGS = Duration.ofSeconds(2);

    private final Model model;
    private final Request request;
    private final Runnable onChange;
    private final List<PropertyStatus> statuses = new ArrayList<>();
    private volatile Findings findings;
    private volatile Lane lane;
    private volatile boolean stopped;
    private volatile boolean finished;

    /** Takes over from {@code earlier}, which may be null, what it found about the same net. */
    Run(NetFile file, Model model, Request request, Run earlier, Runnable onChange) {
        super("Verifying " + file.name());
        this.model = model;
        this.request = request;
        this.onChange = onChange;
        Map<Property, PropertyStatus> known = Map.of();
        if (earlier != null && earlier.model.net().equals(model.net())) {
            known = earlier.answers();
            findings = earlier.findings;
        }
        PropertyStatus open = request.solve() ? new PropertyStatus.Queued() : new PropertyStatus.Unchecked();
        for (Property property : model.properties()) {
            statuses.add(request.redo().test(property) ? open : known.getOrDefault(property, open));
        }
    }

    /** Queues the run, if there is anything to do. */
    void start(Lane where) {
        if (!request.solve() || findings != null && statuses().stream().noneMatch(PropertyStatus::isPending)) {
            finished = true;
            return;
        }
        lane = where;
        setProperty(IProgressConstants.ICON_PROPERTY, Icons.descriptor("verify"));
        addJobChangeListener(new JobChangeAdapter() {
            @Override
            public void done(IJobChangeEvent event) {
                finish();
            }
        });
        where.schedule(this);
    }

    /** Unlike {@link #cancel()}, this also holds for a run that is about to be queued. */
    void stop() {
        stopped = true;
        cancel();
    }

    Model model() {
        return model;
    }

    Optional<Findings> findings() {
        return Optional.ofNullable(findings);
    }

    synchronized List<PropertyStatus> statuses() {
        return List.copyOf(statuses);
    }

    boolean solves() {
        return request.solve();
    }

    boolean isFinished() {
        return finished;
    }

    boolean isWaitingIn(Lane where) {
        return lane == where && !finished && getState() != RUNNING;
    }

    @Override
    public boolean belongsTo(Object family) {
        return family == Verifications.JOBS;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        List<PropertyStatus> before = statuses();
        monitor.beginTask(getName(), before.size());
        BooleanSupplier cancelled = () -> stopped || monitor.isCanceled();
        Verifier verifier = new Verifier(model.net());
        Options options = Options.defaults().withEngine(request.engine()).withTimeout(request.timeout())
                .withCancellation(cancelled);
        for (int index = 0; index < before.size() && !cancelled.getAsBoolean(); index++) {
            if (before.get(index).isPending()) {
                Property property = model.properties().get(index);
                monitor.subTask(property.name());
                set(index, new PropertyStatus.Running());
                set(index, check(verifier, property, options));
            }
            monitor.worked(1);
        }
        if (findings == null && !cancelled.getAsBoolean()) {
            monitor.subTask("looking for slips");
            Findings found = lookForSlips(verifier, options);
            findings = cancelled.getAsBoolean() ? null : found;
        }
        return cancelled.getAsBoolean() ? Status.CANCEL_STATUS : Status.OK_STATUS;
    }

    private PropertyStatus check(Verifier verifier, Property property, Options options) {
        try {
            return new PropertyStatus.Done(verifier.check(property, options));
        } catch (RuntimeException fault) {
            Plugin.log(getName() + " failed at property " + property.name(), fault);
            return new PropertyStatus.Failed(String.valueOf(fault.getMessage()));
        }
    }

    private Findings lookForSlips(Verifier verifier, Options options) {
        try {
            return verifier.findings(options.withTimeout(TIME_FOR_FINDINGS));
        } catch (RuntimeException fault) {
            Plugin.log(getName() + " failed while looking for slips", fault);
            return null;
        }
    }

    private void set(int index, PropertyStatus status) {
        synchronized (this) {
            statuses.set(index, status);
        }
        onChange.run();
    }

    /** Runs however the job ends, also if it is cancelled before it starts. */
    private void finish() {
        synchronized (this) {
            for (int index = 0; index < statuses.size(); index++) {
                if (statuses.get(index).isPending()) {
                    var cancelled = new Answer.Unknown(Answer.Reason.CANCELLED, "the check was cancelled");
                    statuses.set(index, new PropertyStatus.Done(new Result(model.properties().get(index), cancelled,
                            request.engine().id(), Duration.ZERO, Map.of())));
                }
            }
        }
        finished = true;
        onChange.run();
    }

    private Map<Property, PropertyStatus> answers() {
        Map<Property, PropertyStatus> answers = new HashMap<>();
        for (PropertyStatus status : statuses()) {
            if (status instanceof PropertyStatus.Done done && !done.gaveUp(Answer.Reason.CANCELLED)) {
                answers.put(done.result().property(), done);
            }
        }
        return answers;
    }
}
