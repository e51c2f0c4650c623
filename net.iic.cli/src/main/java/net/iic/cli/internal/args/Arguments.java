package net.iic.cli.internal.args;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A parsed command line: a command, then options and operands in any order. A value follows its option as the next word
 * or after {@code =}, and {@code --} ends the options. Of an option that is not repeatable, the last value counts.
 */
public final class Arguments {
    private static final BigDecimal LONGEST_SECONDS = BigDecimal.valueOf(1_000_000_000L);
    private static final BigDecimal SHORTEST_SECONDS = BigDecimal.valueOf(1, 9);

    private final Command command;
    private final List<String> operands = new ArrayList<>();
    private final Map<Option, List<String>> values = new EnumMap<>(Option.class);

    private Arguments(Command command) {
        this.command = command;
    }

    /** Parses the words after {@code iic}. */
    public static Arguments parse(List<String> words) throws UsageException {
        if (words.isEmpty()) {
            throw new UsageException("expected a command, as in 'iic check model.pn'");
        }
        boolean general = List.of("--help", "-h", "--version", "-V").contains(words.get(0));
        Arguments arguments = new Arguments(general ? Command.HELP : commandNamed(words.get(0)));
        Iterator<String> rest = words.listIterator(general ? 0 : 1);
        boolean optionsEnded = false;
        while (rest.hasNext()) {
            String word = rest.next();
            if (optionsEnded || !word.startsWith("-")) {
                arguments.operands.add(word);
            } else if (word.equals("--")) {
                optionsEnded = true;
            } else {
                arguments.option(word, rest);
            }
        }
        if (!arguments.has(Option.HELP) && !arguments.has(Option.VERSION)
                && !arguments.command.acceptsOperands(arguments.operands.size())) {
            throw new UsageException("expected 'iic " + arguments.command.synopsis() + "'");
        }
        return arguments;
    }

    /** Looks up a command, or says which there are. */
    public static Command commandNamed(String word) throws UsageException {
        Optional<Command> command = Command.named(word);
        if (command.isEmpty()) {
            throw new UsageException("'" + word + "' is no command: expected one of "
                    + String.join(", ", Help.commandWords()));
        }
        return command.get();
    }

    private void option(String word, Iterator<String> rest) throws UsageException {
        int equals = word.indexOf('=');
        Option option = optionNamed(equals < 0 ? word : word.substring(0, equals));
        if (option.takesValue() ? equals < 0 && !rest.hasNext() : equals >= 0) {
            throw new UsageException(option.flag()
                    + (option.takesValue() ? " needs a value: " + option.parameter() : " takes no value"));
        }
        String value = !option.takesValue() ? "" : equals < 0 ? rest.next() : word.substring(equals + 1);
        if (!option.choices().isEmpty() && !option.choices().contains(value)) {
            throw wrongValue(option, String.join(", ", option.choices()), value);
        }
        values.putIfAbsent(option, new ArrayList<>());
        values.get(option).add(value);
    }

    private Option optionNamed(String flag) throws UsageException {
        if (flag.equals("--help") || flag.equals("-h")) {
            return Option.HELP;
        }
        if (flag.equals("--version") || flag.equals("-V")) {
            return Option.VERSION;
        }
        for (Option option : command.options()) {
            if (option.flag().equals(flag)) {
                return option;
            }
        }
        throw new UsageException("'iic " + command.word() + "' has no option " + flag);
    }

    /** Returns a copy in which an option has these values, unless it was given. */
    public Arguments withDefault(Option option, List<String> defaults) {
        Arguments copy = new Arguments(command);
        copy.operands.addAll(operands);
        copy.values.putAll(values);
        if (!defaults.isEmpty()) {
            copy.values.putIfAbsent(option, defaults);
        }
        return copy;
    }

    /** Returns the command. */
    public Command command() {
        return command;
    }

    /** Returns the words that are neither options nor their values. */
    public List<String> operands() {
        return List.copyOf(operands);
    }

    /** Tells whether an option was given. */
    public boolean has(Option option) {
        return values.containsKey(option);
    }

    /** Returns every value of an option, in order. */
    public List<String> all(Option option) {
        return List.copyOf(values.getOrDefault(option, List.of()));
    }

    /** Returns the last value of an option. */
    public Optional<String> value(Option option) {
        List<String> given = all(option);
        return given.isEmpty() ? Optional.empty() : Optional.of(given.get(given.size() - 1));
    }

    /** Returns the values of an option of the form {@code NAME=VALUE}, by name. */
    public Map<String, String> pairs(Option option) throws UsageException {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (String pair : all(option)) {
            int equals = pair.indexOf('=');
            if (equals < 1) {
                throw wrongValue(option, option.parameter(), pair);
            }
            pairs.put(pair.substring(0, equals).strip(), pair.substring(equals + 1));
        }
        return pairs;
    }

    /** Reads one of an option's values as a whole number. */
    public static long integer(Option option, String value) throws UsageException {
        try {
            return Long.parseLong(value.strip());
        } catch (NumberFormatException noNumber) {
            throw wrongValue(option, "a whole number", value);
        }
    }

    /** Returns the time-out, which may have a fraction, if there is one. */
    public Optional<Duration> timeout() throws UsageException {
        if (!has(Option.TIMEOUT)) {
            return Optional.empty();
        }
        String value = value(Option.TIMEOUT).orElseThrow();
        String expected = "a number of seconds, like 5 or 0.5";
        try {
            BigDecimal seconds = new BigDecimal(value);
            if (seconds.signum() < 0) {
                throw wrongValue(Option.TIMEOUT, expected, value);
            }
            seconds = seconds.min(LONGEST_SECONDS).max(SHORTEST_SECONDS);
            return Optional.of(Duration.ofNanos(seconds.movePointRight(SHORTEST_SECONDS.scale()).longValue()));
        } catch (NumberFormatException noNumber) {
            throw wrongValue(Option.TIMEOUT, expected, value);
        }
    }

    /** Words the complaint about a value. */
    public static UsageException wrongValue(Option option, String expected, String value) {
        return new UsageException(option.flag() + " takes " + expected + "; found '" + value + "'");
    }
}
