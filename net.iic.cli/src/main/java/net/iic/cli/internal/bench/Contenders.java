package net.iic.cli.internal.bench;

import java.io.File;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

import net.iic.cli.Main;
import net.iic.cli.internal.args.Arguments;
import net.iic.cli.internal.args.Option;
import net.iic.cli.internal.args.UsageException;
import net.iic.cli.internal.io.Terminal;
import net.iic.cli.internal.io.Words;
import net.iic.engine.Engine;

/** Turns the options of {@code iic bench} into the engines and tools to run. */
final class Contenders {
    private static final String FILE = "{file}";
    private static final String PROPERTY = "{property}";
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|\\S+");
    private static final Map<String, KnownPeer> KNOWN = Map.of(
            "iic", new KnownPeer("the paper's tool", List.of(), "system is safe", "system is unsafe"),
            "mist", new KnownPeer("mist", List.of("--backward"), "concludes safe", "concludes unsafe"));

    private final Arguments arguments;
    private final Terminal terminal;

    Contenders(Arguments arguments, Terminal terminal) {
        this.arguments = arguments;
        this.terminal = terminal;
    }

    boolean areProcesses() {
        return arguments.has(Option.PROCESS) || arguments.has(Option.PEER) || arguments.has(Option.LAUNCHER);
    }

    /** Returns our engines, then the peers. */
    List<Contender> all(Duration limit) throws UsageException {
        List<Contender> contenders = new ArrayList<>();
        List<String> engines = arguments.withDefault(Option.ENGINE, List.of(Engine.AUTO.id())).all(Option.ENGINE);
        for (String id : engines.stream().distinct().toList()) {
            Engine engine = Engine.withId(id).orElseThrow();
            contenders.add(areProcesses() ? ours(engine, limit) : new InProcess(engine, terminal));
        }
        for (Map.Entry<String, String> peer : arguments.pairs(Option.PEER).entrySet()) {
            contenders.add(peer(peer.getKey(), peer.getValue()));
        }
        return contenders;
    }

    private Contender ours(Engine engine, Duration limit) {
        List<String> launcher = arguments.value(Option.LAUNCHER).map(List::of).orElseGet(Contenders::thisJava);
        return new Subprocess(InProcess.nameOf(engine), true, (instance, file) -> {
            List<String> words = new ArrayList<>(launcher);
            words.addAll(instance.checkArguments(file));
            words.addAll(List.of("--json", "--engine", engine.id(), "--timeout", Words.seconds(limit, 9)));
            return words;
        }, Pattern.compile("\"result\": \"holds\""), Pattern.compile("\"result\": \"violated\""),
                terminal.cancellation());
    }

    private static List<String> thisJava() {
        List<String> words = new ArrayList<>();
        words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        words.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        words.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        return words;
    }

    private Contender peer(String name, String command) throws UsageException {
        KnownPeer known = KNOWN.getOrDefault(name, new KnownPeer(name, List.of(), null, null));
        List<String> words = new File(command).isFile() ? new ArrayList<>(List.of(command)) : split(command);
        if (words.isEmpty()) {
            throw Arguments.wrongValue(Option.PEER, "NAME=COMMAND", name + "=" + command);
        }
        if (!command.contains(FILE)) {
            words.addAll(words.size() == 1 ? known.arguments() : List.of());
            words.add(FILE);
        }
        return new Subprocess(known.title(), false, (instance, file) -> words.stream()
                .map(word -> word.replace(FILE, file.toString()).replace(PROPERTY, instance.property())).toList(),
                answer(Option.HOLDS, name, known.holds()), answer(Option.VIOLATED, name, known.violated()),
                terminal.cancellation());
    }

    /** Splits at blanks, except inside a word in quotes. No shell is involved. */
    private static List<String> split(String command) {
        List<String> words = new ArrayList<>();
        for (Matcher word = WORD.matcher(command); word.find();) {
            words.add(word.group(word.group(1) != null ? 1 : word.group(2) != null ? 2 : 0));
        }
        return words;
    }

    private Pattern answer(Option option, String peer, String otherwise) throws UsageException {
        String regex = arguments.pairs(option).getOrDefault(peer, otherwise);
        if (regex == null) {
            throw new UsageException("the peer " + peer + " needs " + option.flag() + " " + peer + "=REGEX");
        }
        return pattern(option, regex);
    }

    static Pattern pattern(Option option, String regex) throws UsageException {
        try {
            return Pattern.compile(regex);
        } catch (PatternSyntaxException malformed) {
            throw Arguments.wrongValue(option, "a regular expression", regex);
        }
    }

    /** How a tool is called and what it answers; the patterns are null for a tool that we do not know. */
    private record KnownPeer(String title, List<String> arguments, String holds, String violated) {
    }
}
