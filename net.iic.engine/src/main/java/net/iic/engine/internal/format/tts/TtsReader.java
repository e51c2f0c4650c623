package net.iic.engine.internal.format.tts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

import net.iic.engine.format.Diagnostic;
import net.iic.engine.format.Format;
import net.iic.engine.format.InputException;
import net.iic.engine.format.ReadOptions;
import net.iic.engine.internal.format.text.Cursor;
import net.iic.engine.internal.format.text.Limits;
import net.iic.engine.internal.format.text.Parsed;
import net.iic.engine.internal.format.text.Source;
import net.iic.engine.internal.format.text.Warnings;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Condition;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Property;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.model.Transition;

/**
 * Reads a thread transition system as a net: places {@code s0, s1, ...} for the shared states, which hold one token
 * together, then {@code l0, l1, ...} that count the threads in each local state, and a transition for each line.
 */
public final class TtsReader {
    private final Source source;
    private final ReadOptions options;
    private final Cursor cursor;
    private final Warnings warnings = new Warnings();
    private final List<Transition> transitions = new ArrayList<>();
    private ThreadStates targetLine;
    private int sharedStates;
    private int localStates;

    /** Opens the source. */
    public TtsReader(Source source, ReadOptions options) throws IOException {
        this.source = source;
        this.options = options;
        cursor = new Cursor(source.name(), source.text());
    }

    /** Reads to the end of the file, and then the files beside it. */
    public Parsed read() throws IOException, InputException {
        while (cursor.skipLayout() != Cursor.END || localStates == 0) {
            line();
        }
        Optional<ThreadStates> initial = given(options.initial(), "initial state", ".init");
        List<Place> places = places(initial.orElse(ThreadStates.anyNumberOfThreads(cursor.diagnostic(""))));
        List<Claim> claims = new ArrayList<>();
        for (Property target : target()) {
            claims.add(Claim.of(target));
        }
        return new Parsed(new Net(places, transitions), claims, warnings);
    }

    private void line() throws IOException, InputException {
        long first = number(localStates == 0 ? "the numbers of shared and local states" : "a shared state");
        Diagnostic start = cursor.diagnostic("");
        int next = cursor.skipBlanks();
        if (next == '|' || next == 'B') {
            ThreadStates states = ThreadStates.after(first, start, cursor);
            if (targetLine == null) {
                targetLine = states;
            } else {
                warnings.addCaveat(states.diagnostic("this target is ignored: only the first one counts"));
            }
        } else if (localStates == 0) {
            header(first, start);
        } else {
            rule(place(first, true, start));
        }
    }

    private void header(long shared, Diagnostic start) throws IOException, InputException {
        cursor.skipLayout();
        long local = number("the number of local states");
        if (shared == 0 || local == 0) {
            throw error(start, "there must be at least one shared and one local state");
        }
        if (shared > Limits.THREAD_STATES - local) {
            throw error(start, "there are more shared and local states than the limit of " + Limits.THREAD_STATES);
        }
        sharedStates = (int) shared;
        localStates = (int) local;
    }

    private void rule(int shared) throws IOException, InputException {
        int local = state(false);
        int arrow = arrow("-+~", "'->', '+>' or '~>'");
        int nextShared = state(true);
        int nextLocal = state(false);
        Transition.Builder rule = Transition.named("t".concat(Integer.toString(transitions.size() + 1)))
                .consume(shared, 1).produce(nextShared, 1);
        if (arrow == '-') {
            rule.consume(local, 1).produce(nextLocal, 1);
        } else if (arrow == '+') {
            rule.atLeast(local, 1).produce(nextLocal, 1);
        } else if (local != nextLocal) {
            rule.transfer(Transfer.to(local, nextLocal));
        }
        if (Cursor.isDigit(cursor.skipBlanks())) {
            if (arrow != '-') {
                throw cursor.error("expected the end of the line: only a '->' rule can move other threads");
            }
            if (shared == nextShared && local == nextLocal) {
                throw cursor.error("a rule that leaves its own thread and the shared state as they are "
                        + "cannot move other threads");
            }
            pairs(rule);
        }
        int next = cursor.skipBlanks();
        if (next != Cursor.END && next != '\n' && next != '\r') {
            throw cursor.error("expected the end of the line but found " + cursor.describeNext());
        }
        transitions.add(rule.build());
    }

    private void pairs(Transition.Builder rule) throws IOException, InputException {
        Map<Integer, Set<Tokens>> choices = new TreeMap<>();
        while (Cursor.isDigit(cursor.skipBlanks())) {
            int from = state(false);
            arrow("~", "'~>'");
            choices.computeIfAbsent(from, key -> new LinkedHashSet<>()).add(Tokens.of(state(false), 1));
        }
        choices.forEach((from, targets) -> {
            if (!targets.equals(Set.of(Tokens.of(from, 1)))) {
                rule.transfer(new Transfer(from, List.copyOf(targets)));
            }
        });
    }

    /** Takes an arrow, and returns its first character. */
    private int arrow(String allowed, String description) throws IOException, InputException {
        int first = cursor.skipBlanks();
        if (allowed.indexOf('-') >= 0 && cursor.take('→')) {
            return '-';
        }
        if (first == Cursor.END || allowed.indexOf(first) < 0 || !cursor.take(first) || !cursor.take('>')) {
            throw cursor.error("expected " + description + " but found " + cursor.describeNext());
        }
        return first;
    }

    private int state(boolean shared) throws IOException, InputException {
        long state = number(shared ? "a shared state" : "a local state");
        return place(state, shared, cursor.diagnostic(""));
    }

    private long number(String description) throws IOException, InputException {
        if (!Cursor.isDigit(cursor.skipBlanks())) {
            throw cursor.error("expected " + description + " but found " + cursor.describeNext());
        }
        return cursor.number();
    }

    private int place(long state, boolean shared, Diagnostic where) throws InputException {
        int count = shared ? sharedStates : localStates;
        if (state >= count) {
            throw error(where, "there is no " + (shared ? "shared" : "local") + " state " + state
                    + ": the system has 0 to " + (count - 1));
        }
        return (int) state + (shared ? 0 : sharedStates);
    }

    private List<Place> places(ThreadStates initial) throws InputException {
        Tokens least = marking(initial);
        boolean[] open = new boolean[sharedStates + localStates];
        for (long local : initial.unbounded()) {
            open[place(local, false, initial.origin())] = true;
        }
        List<Place> places = new ArrayList<>();
        for (int place = 0; place < open.length; place++) {
            String name = place < sharedStates ? "s".concat(Integer.toString(place))
                    : "l".concat(Integer.toString(place - sharedStates));
            places.add(open[place] ? Place.atLeast(name, least.get(place)) : Place.exactly(name, least.get(place)));
        }
        return places;
    }

    private List<Property> target() throws IOException, InputException {
        Optional<ThreadStates> given = given(options.target(), "target", ".prop");
        if (given.isPresent() && targetLine != null && !marking(given.get()).equals(marking(targetLine))) {
            warnings.addCaveat(targetLine.diagnostic("this target is ignored: the option or .prop file replaces it"));
        }
        ThreadStates target = given.orElse(targetLine);
        if (target == null) {
            if (options.targetRequired()) {
                throw new InputException(source.name(), 1, 1, "there is no target: put one like '0|1,1' in a .prop "
                        + "file of the same name, or give it with --target");
            }
            return List.of();
        }
        if (!target.unbounded().isEmpty()) {
            throw error(target.origin(), "a target lists single threads, so it cannot have a part after '/'");
        }
        return List.of(Property.never("target", Condition.covers(marking(target))));
    }

    private Tokens marking(ThreadStates states) throws InputException {
        Tokens.Builder marking = Tokens.builder().add(place(states.shared(), true, states.origin()), 1);
        for (long local : states.bounded()) {
            marking.add(place(local, false, states.origin()), 1);
        }
        return marking.build();
    }

    private Optional<ThreadStates> given(Optional<String> option, String description, String extension)
            throws IOException, InputException {
        if (option.isPresent()) {
            return Optional.of(ThreadStates.ofOption(source.name(), description, option.get()));
        }
        if (source.file().isPresent()) {
            Path file = source.file().get();
            for (String spelling : List.of(extension, extension.toUpperCase(Locale.ROOT))) {
                Path beside = file.resolveSibling(Format.stem(file.getFileName().toString()).concat(spelling));
                if (Files.exists(beside)) {
                    return Optional.of(ThreadStates.ofFile(beside));
                }
            }
        }
        return Optional.empty();
    }

    private static InputException error(Diagnostic where, String message) {
        return new InputException(where.file(), where.line(), where.column(), message);
    }
}
