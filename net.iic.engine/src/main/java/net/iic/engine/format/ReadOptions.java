package net.iic.engine.format;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * What a file leaves to its user. Each format ignores the options of the others. Immutable: each {@code with} method
 * returns a changed copy.
 */
public final class ReadOptions {
    private static final ReadOptions DEFAULTS = new ReadOptions(null, null, null, true, false, Map.of());

    private final String target;
    private final String initial;
    private final String net;
    private final boolean targetRequired;
    private final boolean subprocesses;
    private final Map<String, Long> constants;

    private ReadOptions(String target, String initial, String net, boolean targetRequired, boolean subprocesses,
            Map<String, Long> constants) {
        this.target = target;
        this.initial = initial;
        this.net = net;
        this.targetRequired = targetRequired;
        this.subprocesses = subprocesses;
        this.constants = constants;
    }

    /** Returns the options that choose nothing and require a target. */
    public static ReadOptions defaults() {
        return DEFAULTS;
    }

    /** Sets the target of a {@code .tts} file: {@code s|l1,l2}, or the path of a file that starts with that. */
    public ReadOptions withTarget(String value) {
        return new ReadOptions(Objects.requireNonNull(value), initial, net, targetRequired, subprocesses, constants);
    }

    /** Sets the initial states of a {@code .tts} file: {@code s|b1,b2/u1,u2}, or the path of a file with that. */
    public ReadOptions withInitial(String value) {
        return new ReadOptions(target, Objects.requireNonNull(value), net, targetRequired, subprocesses, constants);
    }

    /** Chooses one net of a PNML or GreatSPN file by its id, or else its name, or else its position from 1. */
    public ReadOptions withNet(String value) {
        return new ReadOptions(target, initial, Objects.requireNonNull(value), targetRequired, subprocesses, constants);
    }

    /**
     * Says whether a {@code .spec} or {@code .tts} file without a coverability target is an error. If it is not, the
     * model has no property, and a warning names any target that was left out.
     */
    public ReadOptions withTargetRequired(boolean value) {
        return new ReadOptions(target, initial, net, value, subprocesses, constants);
    }

    /** Says whether a subprocess of a WoPeD net is replaced by its contents, or stays one transition. */
    public ReadOptions withSubprocesses(boolean value) {
        return new ReadOptions(target, initial, net, targetRequired, value, constants);
    }

    /** Gives values to the constants and parameters of a GreatSPN or TAPAAL file. Other names are ignored. */
    public ReadOptions withConstants(Map<String, Long> values) {
        return new ReadOptions(target, initial, net, targetRequired, subprocesses, Map.copyOf(values));
    }

    /** See {@link #withConstants}. */
    public Map<String, Long> constants() {
        return constants;
    }

    /** See {@link #withTarget}. */
    public Optional<String> target() {
        return Optional.ofNullable(target);
    }

    /** See {@link #withInitial}. */
    public Optional<String> initial() {
        return Optional.ofNullable(initial);
    }

    /** See {@link #withNet}. */
    public Optional<String> net() {
        return Optional.ofNullable(net);
    }

    /** See {@link #withTargetRequired}. */
    public boolean targetRequired() {
        return targetRequired;
    }

    /** See {@link #withSubprocesses}. */
    public boolean subprocesses() {
        return subprocesses;
    }
}
