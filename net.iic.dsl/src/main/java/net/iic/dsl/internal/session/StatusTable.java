package net.iic.dsl.internal.session;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

import net.iic.engine.Answer;
import net.iic.engine.Judgement;
import net.iic.engine.Verdict;
import net.iic.engine.evidence.Justification;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Specification;

/** The status of each claim of a specification during one run. Safe for several threads. */
final class StatusTable {
    private final Specification specification;
    private final String engine;
    private final List<PropertyStatus> statuses = new ArrayList<>();

    /** Starts with the answers of {@code earlier}, which is null or about the same net, except those to redo. */
    StatusTable(Specification specification, Request request, StatusTable earlier) {
        this.specification = specification;
        engine = request.options().engine().id();
        Map<Claim, PropertyStatus> known = new HashMap<>();
        for (PropertyStatus status : earlier == null ? List.<PropertyStatus>of() : earlier.statuses()) {
            if (status instanceof PropertyStatus.Done done && !done.gaveUp(Answer.Reason.CANCELLED)) {
                known.put(done.judgement().claim(), done);
            }
        }
        PropertyStatus open = request.solves() ? new PropertyStatus.Queued() : new PropertyStatus.Unchecked();
        for (Claim claim : specification.claims()) {
            statuses.add(request.redo().test(claim) ? open : known.getOrDefault(claim, open));
        }
    }

    Specification specification() {
        return specification;
    }

    synchronized List<PropertyStatus> statuses() {
        return List.copyOf(statuses);
    }

    synchronized PropertyStatus status(int claim) {
        return statuses.get(claim);
    }

    synchronized void set(int claim, PropertyStatus status) {
        statuses.set(claim, status);
    }

    synchronized boolean isPending() {
        return statuses.stream().anyMatch(PropertyStatus::isPending);
    }

    /** Shows the first pending claim as running, for an analysis that reports only its results. */
    synchronized void startNext(Duration limit) {
        statuses.stream().filter(PropertyStatus::isPending).findFirst()
                .filter(PropertyStatus.Queued.class::isInstance).map(statuses::indexOf)
                .ifPresent(claim -> statuses.set(claim, new PropertyStatus.Running(System.nanoTime(), limit)));
    }

    synchronized void replacePending(Function<Claim, PropertyStatus> replacement) {
        for (int claim = 0; claim < statuses.size(); claim++) {
            if (statuses.get(claim).isPending()) {
                statuses.set(claim, replacement.apply(specification.claims().get(claim)));
            }
        }
    }

    void cancelPending() {
        Judgement.Unknown reason = new Judgement.Unknown(Answer.Reason.CANCELLED.id(), "the check was cancelled");
        replacePending(claim -> new PropertyStatus.Done(new Judgement(claim, Verdict.UNKNOWN, Justification.NONE,
                Optional.of(reason), engine, Duration.ZERO, Map.of())));
    }
}
