package net.iic.engine.internal.format.graph;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

import net.iic.engine.format.InputException;
import net.iic.engine.internal.format.text.Numbers;
import net.iic.engine.internal.format.text.Position;
import net.iic.engine.internal.format.text.Texts;

/**
 * The nets of a file that can hold several, of which the user chooses one.
 *
 * @param <T> what the reader keeps of each net
 */
public final class NetChoice<T> {
    private final String file;
    private final List<Candidate<T>> nets = new ArrayList<>();

    /** Starts without nets; {@code file} is for messages. */
    public NetChoice(String file) {
        this.file = file;
    }

    /** Adds the next net of the file. */
    public void add(String id, String name, Position position, T net) {
        nets.add(new Candidate<>(id, name, position, net));
    }

    /** Tells whether no net has been added. */
    public boolean isEmpty() {
        return nets.isEmpty();
    }

    /** Returns a key for each net: its id, or its position if the ids do not tell the nets apart. */
    public List<String> keys() {
        List<String> ids = nets.stream().map(Candidate::id).toList();
        Set<String> distinct = new HashSet<>(ids);
        return distinct.size() == ids.size() && !distinct.contains("") ? ids
                : IntStream.rangeClosed(1, ids.size()).mapToObj(Integer::toString).toList();
    }

    /** Returns the net with an id, or else a name, or else a position from 1; without a key, the only net. */
    public T choose(Optional<String> key) throws InputException {
        if (key.isPresent()) {
            return named(key.get()).net();
        }
        if (nets.size() > 1) {
            throw error(nets.get(1), "the file holds several nets, " + nets.size() + " in all: " + Texts.some(keys())
                    + "; choose one with --net");
        }
        return nets.get(0).net();
    }

    private Candidate<T> named(String key) throws InputException {
        List<Candidate<T>> matches = nets.stream().filter(net -> net.id().equals(key)).toList();
        if (matches.size() != 1) {
            matches = nets.stream().filter(net -> net.name().equals(key)).toList();
        }
        if (matches.size() == 1) {
            return matches.get(0);
        }
        long position = Numbers.natural(key);
        if (position < 1 || position > nets.size()) {
            throw error(nets.get(0),
                    Texts.quote(key) + " does not name one net of this file: choose from " + Texts.some(keys()));
        }
        return nets.get((int) position - 1);
    }

    private InputException error(Candidate<T> at, String message) {
        return new InputException(file, at.position().line(), at.position().column(), message);
    }

    private record Candidate<T>(String id, String name, Position position, T net) {
    }
}
