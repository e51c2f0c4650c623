package net.iic.dsl.internal.session;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

import net.iic.dsl.internal.report.ZeroProcesses;
import net.iic.engine.Answer;
import net.iic.engine.Findings;
import net.iic.engine.Judgement;
import net.iic.engine.Options;
import net.iic.engine.Overview;
import net.iic.engine.Verdict;
import net.iic.engine.Verifier;
import net.iic.engine.evidence.Justification;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Net;
import net.iic.engine.model.Specification;

/**
 * One run of the engine over one specification: its claims, then the findings for lint, then the overview. It knows no
 * text and keeps its results to itself, so a result that comes late cannot reach another version of the file.
 */
final class Verification implements Work {
    private static final Duration TIME_FOR_FINDINGS = Duration.ofSeconds(2);

    private final Specification specification;
    private final Request request;
    private final Host host;
    private final Runnable onChange;
    private final StatusTable properties;
    /** The last evidence for each property, by its name, from whichever earlier run found it. */
    private final Map<String, Hint> hints = new HashMap<>();
    /** The claims of the overview; null if no overview is wanted. */
    private final StatusTable questions;
    private volatile Findings findings;
    private volatile Overview overview;
    private volatile boolean isAnalysed;
    private volatile boolean isStopped;
    private volatile Phase phase = Phase.WAITING;

    /** Takes over from {@code earlier}, which may be null, its verdicts if the net is the same, and its evidence. */
    Verification(Specification specification, Request request, Verification earlier, Host host, Runnable onChange) {
        this.specification = specification;
        this.request = request;
        this.host = host;
        this.onChange = onChange;
        boolean sameNet = earlier != null && earlier.specification.net().equals(specification.net());
        properties = new StatusTable(specification, request, sameNet ? earlier.properties : null);
        findings = sameNet ? earlier.findings : null;
        if (earlier != null) {
            inheritHints(earlier);
        }
        if (request.inference().isEmpty()) {
            questions = null;
            return;
        }
        Specification standard = Overview.questionsOf(specification.net());
        isAnalysed = sameNet && earlier.isAnalysed && !standard.claims().stream().allMatch(request.redo());
        overview = isAnalysed ? earlier.overview : null;
        questions = new StatusTable(standard, request, isAnalysed ? earlier.questions : null);
    }

    private void inheritHints(Verification earlier) {
        Map<String, Hint> known = new HashMap<>(earlier.hints);
        for (PropertyStatus status : earlier.properties.statuses()) {
            status.lastJudgement().filter(judgement -> judgement.verdict() != Verdict.UNKNOWN)
                    .ifPresent(judgement -> known.put(judgement.claim().name(),
                            new Hint(earlier.specification.net(), judgement.evidence())));
        }
        List<Claim> claims = specification.claims();
        List<Claim> earlierClaims = earlier.specification.claims();
        for (int index = 0; index < claims.size(); index++) {
            Claim claim = claims.get(index);
            // A new name at the place of an old one is most often a rename.
            Hint hint = known.containsKey(claim.name()) || index >= earlierClaims.size() ? known.get(claim.name())
                    : known.get(earlierClaims.get(index).name());
            if (hint != null && !request.redo().test(claim)) {
                hints.put(claim.name(), hint);
            }
        }
    }

    /** Hands the run to the host, if there is anything to do. */
    void start() {
        boolean isComplete = findings != null && !properties.isPending()
                && (questions == null || isAnalysed && !questions.isPending());
        if (!request.solves() || isComplete) {
            phase = Phase.FINISHED;
        } else {
            host.solve(this);
        }
    }

    @Override
    public void run(BooleanSupplier isCancelled) {
        synchronized (this) {
            if (phase != Phase.WAITING) {
                return;
            }
            phase = Phase.RUNNING;
        }
        try {
            Options options = request.options().withCancellation(() -> isStopped || isCancelled.getAsBoolean());
            Verifier verifier = new Verifier(specification.net());
            judgePending(properties, verifier, options);
            if (findings == null && !isCancelled(options)) {
                Optional<Findings> found = guarded("looking for mistakes",
                        () -> verifier.findings(options.withTimeout(TIME_FOR_FINDINGS)));
                findings = isCancelled(options) ? null : found.orElse(null);
                onChange.run();
            }
            if (questions != null && !isCancelled(options)) {
                infer(verifier, options);
            }
        } finally {
            finish();
        }
    }

    @Override
    public void stop() {
        isStopped = true;
        synchronized (this) {
            if (phase != Phase.WAITING) {
                return;
            }
            phase = Phase.RUNNING;
        }
        finish();
    }

    private void finish() {
        properties.cancelPending();
        if (questions != null) {
            questions.cancelPending();
        }
        phase = Phase.FINISHED;
        onChange.run();
    }

    private static boolean isCancelled(Options options) {
        return options.cancellation().getAsBoolean() || Thread.currentThread().isInterrupted();
    }

    private void judgePending(StatusTable table, Verifier verifier, Options options) {
        Turns turns = new Turns(options.cancellation());
        List<PropertyStatus> statuses = table.statuses();
        for (int index = 0; index < statuses.size(); index++) {
            int claim = index;
            if (statuses.get(index).isPending()) {
                turns.add(turn -> {
                    boolean isDone = judge(table, claim, verifier, within(turn, options), turn);
                    queueNote(table, claim, turns, options);
                    return isDone;
                });
            } else {
                queueNote(table, claim, turns, options);
            }
        }
        turns.run();
    }

    /** The search that has run longest keeps most of the processor. */
    private static Options within(Turns.Turn turn, Options options) {
        return options.withThreads(turn.isSecond() ? Math.max(1, options.threads() / 2) : options.threads())
                .withCancellation(() -> turn.mustYield() || options.cancellation().getAsBoolean());
    }

    private boolean judge(StatusTable table, int index, Verifier verifier, Options options, Turns.Turn turn) {
        Claim claim = table.specification().claims().get(index);
        set(table, index, new PropertyStatus.Running(System.nanoTime(), options.timeout()));
        Hint hint = table == properties ? hints.get(claim.name()) : null;
        Justification guess = hint == null ? Justification.NONE
                : guarded("carrying evidence over", () -> hint.carryTo(specification.net())).orElse(Justification.NONE);
        try {
            PropertyStatus.Done done = new PropertyStatus.Done(verifier.judge(claim, options.withHint(guess)));
            boolean yielded = turn.hasYielded() && done.gaveUp(Answer.Reason.CANCELLED);
            set(table, index, yielded ? new PropertyStatus.Queued() : done);
            return !yielded;
        } catch (RuntimeException fault) {
            host.log("Verifying property " + claim.name() + " failed", fault);
            set(table, index, new PropertyStatus.Failed(String.valueOf(fault.getMessage())));
            return true;
        }
    }

    private void queueNote(StatusTable table, int index, Turns turns, Options options) {
        Net net = table.specification().net();
        if (table.status(index) instanceof PropertyStatus.Done done && done.note().isEmpty()
                && ZeroProcesses.isSuspected(net, done.judgement())) {
            turns.add(turn -> {
                Optional<String> note = guarded("trying the net without zero processes",
                        () -> ZeroProcesses.note(net, done.judgement(), within(turn, options)).orElse(null));
                note.ifPresent(text -> set(table, index, new PropertyStatus.Done(done.judgement(), note)));
                return note.isPresent() || !turn.hasYielded();
            });
        }
    }

    private void infer(Verifier verifier, Options options) {
        Net net = questions.specification().net();
        if (isAnalysed) {
            judgePending(questions, net == specification.net() ? verifier : new Verifier(net), options);
            return;
        }
        Options limited = options.withTimeout(request.inference().orElseThrow());
        questions.startNext(limited.timeout());
        onChange.run();
        Optional<Overview> last = guarded("inferring facts",
                () -> verifier.analyze(limited, progress -> adopt(progress, limited.timeout())));
        if (last.isEmpty()) {
            questions.replacePending(claim -> new PropertyStatus.Failed("the analysis failed"));
            return;
        }
        adopt(last.get(), limited.timeout());
        isAnalysed = !isCancelled(options);
        judgePending(questions, verifier, limited);
    }

    private void adopt(Overview progress, Duration limit) {
        overview = progress;
        for (Judgement judgement : progress.judgements()) {
            questions.set(questions.specification().claims().indexOf(judgement.claim()),
                    new PropertyStatus.Done(judgement));
        }
        questions.startNext(limit);
        onChange.run();
    }

    /** Returns nothing for a null, and after a fault, which must not cost the verdicts. */
    private <T> Optional<T> guarded(String activity, Supplier<T> action) {
        try {
            return Optional.ofNullable(action.get());
        } catch (RuntimeException fault) {
            host.log("Verifying failed while " + activity, fault);
            return Optional.empty();
        }
    }

    private void set(StatusTable table, int index, PropertyStatus status) {
        table.set(index, status);
        onChange.run();
    }

    Specification specification() {
        return specification;
    }

    List<PropertyStatus> statuses() {
        return properties.statuses();
    }

    Optional<Findings> findings() {
        return Optional.ofNullable(findings);
    }

    Optional<Inference> inference() {
        return Optional.ofNullable(questions)
                .map(table -> new Inference(table.specification(), table.statuses(), Optional.ofNullable(overview)));
    }

    /** Tells whether this run is under way, and will find out all that a request asks. */
    boolean serves(Specification wanted, Request next) {
        return phase == Phase.RUNNING && !isStopped && !next.isExplicit()
                && request.inference().equals(next.inference()) && specification.equals(wanted);
    }

    boolean isFinished() {
        return phase == Phase.FINISHED;
    }

    private enum Phase { WAITING, RUNNING, FINISHED }
}
