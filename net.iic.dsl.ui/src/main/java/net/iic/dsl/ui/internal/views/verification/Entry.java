package net.iic.dsl.ui.internal.views.verification;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.iic.dsl.internal.session.Inference;
import net.iic.dsl.internal.session.PropertyStatus;
import net.iic.dsl.internal.session.Snapshot;
import net.iic.dsl.ui.internal.verification.SavedFile;
import net.iic.engine.Judgement;
import net.iic.engine.Verdict;
import net.iic.engine.model.Claim;

/**
 * A row of the Verification view.
 *
 * @param key tells it from the others, and stays the same from save to save
 * @param index the position of its claim among the file's own, or among the overview's
 * @param status for the saved file; of the bounds, only whether they are still on their way counts
 */
record Entry(Key key, int index, PropertyStatus status) {
    private static final Key BOUNDS = new Key(Kind.BOUNDS, "place bounds");

    /** Lists the file's own properties, then the overview, and last the bounds. */
    static List<Entry> allOf(Snapshot<SavedFile> snapshot) {
        List<Entry> entries = new ArrayList<>();
        add(Kind.PROPERTY, snapshot.claims(), snapshot.savedStatuses(), entries);
        snapshot.inference().ifPresent(inference -> {
            add(Kind.OVERVIEW, inference.claims(), inference.statuses(), entries);
            entries.add(new Entry(BOUNDS, 0,
                    snapshot.finished() ? new PropertyStatus.Unchecked() : new PropertyStatus.Queued()));
        });
        return entries;
    }

    /**
     * Chooses the row that most needs attention: a violated property, an unknown one, or the first. Without properties
     * it is, for another tool's file, the verdict on soundness or a deadlock, and otherwise the bounds.
     */
    static int mostUrgent(List<Entry> entries, boolean isForeign) {
        List<Predicate<Entry>> ranks = List.of(
                entry -> entry.isProperty() && entry.has(Verdict.VIOLATED),
                entry -> entry.isProperty() && entry.has(Verdict.UNKNOWN),
                Entry::isProperty,
                entry -> isForeign && entry.key.name.equals("sound"),
                entry -> isForeign && entry.key.name.equals("never deadlock") && entry.has(Verdict.VIOLATED));
        return ranks.stream().flatMapToInt(rank -> IntStream.range(0, entries.size())
                .filter(row -> rank.test(entries.get(row))).limit(1)).findFirst().orElse(entries.size() - 1);
    }

    boolean isProperty() {
        return key.kind == Kind.PROPERTY;
    }

    /** Tells whether this is a claim of a workflow's overview that fails even if the workflow ends as it should. */
    boolean expectsEndlessRuns(Snapshot<SavedFile> snapshot) {
        List<Claim> claims = snapshot.inference().map(Inference::claims).orElse(List.of());
        return key.kind == Kind.OVERVIEW && claims.stream().anyMatch(Claim.Sound.class::isInstance)
                && (claims.get(index) instanceof Claim.Reachability || claims.get(index) instanceof Claim.Live);
    }

    /** Returns the judgement, if it is one with evidence. */
    Optional<Judgement> decided() {
        return status.lastJudgement().filter(judgement -> judgement.verdict() != Verdict.UNKNOWN);
    }

    boolean has(Verdict verdict) {
        return status.lastJudgement().filter(judgement -> judgement.verdict() == verdict).isPresent();
    }

    private static void add(Kind kind, List<Claim> claims, List<PropertyStatus> statuses, List<Entry> entries) {
        for (int index = 0; index < claims.size(); index++) {
            entries.add(new Entry(new Key(kind, claims.get(index).name()), index, statuses.get(index)));
        }
    }

    /** What a row is about. */
    enum Kind { PROPERTY, OVERVIEW, BOUNDS }

    /** A file's own property may have the name of a claim of the overview. */
    record Key(Kind kind, String name) {
    }
}
