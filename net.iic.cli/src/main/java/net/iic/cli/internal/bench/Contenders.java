package net.iic.cli.internal.bench;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

import net.iic.cli.Main;
import net.iic.cli.internal.Launcher;
import net.iic.cli.internal.args.Arguments;
import net.iic.cli.internal.args.Option;
import net.iic.cli.internal.args.UsageException;
import net.iic.cli.internal.bench.Subprocess.CommandLine;
import net.iic.cli.internal.bench.Subprocess.Patterns;
import net.iic.cli.internal.io.BadInput;
import net.iic.cli.internal.io.Terminal;
import net.iic.dsl.internal.report.Wording;
import net.iic.engine.Engine;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Formula;

/** Turns the options of {@code iic bench} into the engines and tools to run. */
final class Contenders {
    private static final String FILE = "{file}";
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(file|property|properties|index)}");
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|\\S+");
    private static final Patterns OURS = new Patterns(Pattern.compile("\"result\": \"holds\""),
            Pattern.compile("\"result\": \"violated\""),
            Optional.of(Pattern.compile("\"result\": \"holds\", \"bound\": (\\d+)")));
    private static final String VERIFYPN = "verifypn";
    private static final Map<String, KnownPeer> KNOWN = Map.of(
            "iic", new KnownPeer("the paper's tool", List.of(FILE),
                    Map.of(Option.HOLDS, "system is safe", Option.VIOLATED, "system is unsafe")),
            "mist", new KnownPeer("mist", List.of("--backward", FILE),
                    Map.of(Option.HOLDS, "concludes safe", Option.VIOLATED, "concludes unsafe")),
            // Its default limits on simplifying the question and reducing the net are longer than a short run.
            VERIFYPN, new KnownPeer(VERIFYPN, split("-n -q 1 -l 1 -d 2 -x {index} {file} {properties}"),
                    Map.of(Option.HOLDS, "^FORMULA .* TRUE TECHNIQUES", Option.VIOLATED,
                            "^FORMULA .* FALSE TECHNIQUES", Option.BOUND, "^FORMULA .* (\\d+) TECHNIQUES")));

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
        return new Subprocess(InProcess.nameOf(engine), true, (instance, inputs) -> {
            List<String> words = new ArrayList<>(launcher);
            words.addAll(instance.checkArguments(inputs.plainCopy(instance)));
            words.addAll(List.of("--json", "--engine", engine.id(), "--timeout", Wording.seconds(limit, 9)));
            return words;
        }, OURS, terminal.cancellation());
    }

    private static List<String> thisJava() {
        List<String> words = new ArrayList<>();
        words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> !option.startsWith("-D" + Launcher.PROPERTY)).forEach(words::add);
        words.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        return words;
    }

    private Contender peer(String name, String command) throws UsageException {
        KnownPeer known = KNOWN.getOrDefault(name, new KnownPeer(name, List.of(FILE), Map.of()));
        List<String> words = new File(command).isFile() ? new ArrayList<>(List.of(command)) : split(command);
        if (words.isEmpty()) {
            throw Arguments.wrongValue(Option.PEER, "NAME=COMMAND", name + "=" + command);
        }
        boolean bare = words.size() == 1;
        if (!command.contains(FILE)) {
            words.addAll(bare ? known.arguments() : List.of(FILE));
        }
        Patterns patterns = new Patterns(required(Option.HOLDS, name, known), required(Option.VIOLATED, name, known),
                boundPattern(name, known));
        CommandLine first = (instance, inputs) -> filled(words, instance, inputs);
        Contender peer = new Subprocess(known.title(), false, first, patterns, terminal.cancellation());
        if (!bare || !name.equals(VERIFYPN)) {
            return peer;
        }
        return new BestOfTwo(peer, new Subprocess(known.title(), false, (instance, inputs) -> {
            List<String> second = first.words(instance, inputs);
            second.addAll(1, List.of("-s", suitsRandomWalk(inputs.claim(instance)) ? "RandomWalk" : "DFS"));
            return second;
        }, patterns, terminal.cancellation()));
    }

    /** Random walks serve verifypn where one state decides, but for deadlocks; a depth-first search elsewhere. */
    private static boolean suitsRandomWalk(Claim claim) {
        return claim instanceof Claim.Reachability reachability ? !(reachability.target() instanceof Formula.Deadlock)
                : claim instanceof Claim.Safe || claim instanceof Claim.QuasiLive;
    }

    private static List<String> filled(List<String> words, Instance instance, Inputs inputs)
            throws IOException, BadInput, UsageException {
        List<String> filled = new ArrayList<>();
        for (String word : words) {
            StringBuilder text = new StringBuilder();
            Matcher placeholder = PLACEHOLDER.matcher(word);
            while (placeholder.find()) {
                placeholder.appendReplacement(text, Matcher.quoteReplacement(switch (placeholder.group(1)) {
                    case "file" -> inputs.plainCopy(instance).toString();
                    case "property" -> instance.question();
                    case "properties" -> inputs.propertyFile(instance).toString();
                    default -> Integer.toString(inputs.position(instance));
                }));
            }
            filled.add(placeholder.appendTail(text).toString());
        }
        return filled;
    }

    /** Splits at blanks, except inside a word in quotes. No shell is involved. */
    private static List<String> split(String command) {
        List<String> words = new ArrayList<>();
        for (Matcher word = WORD.matcher(command); word.find();) {
            words.add(word.group(word.group(1) != null ? 1 : word.group(2) != null ? 2 : 0));
        }
        return words;
    }

    private Pattern required(Option option, String peer, KnownPeer known) throws UsageException {
        return answer(option, peer, known).orElseThrow(
                () -> new UsageException("the peer " + peer + " needs " + option.flag() + " " + peer + "=REGEX"));
    }

    private Optional<Pattern> boundPattern(String peer, KnownPeer known) throws UsageException {
        Optional<Pattern> bound = answer(Option.BOUND, peer, known);
        if (bound.isPresent() && bound.get().matcher("").groupCount() == 0) {
            throw Arguments.wrongValue(Option.BOUND, "an expression with the number as a group", bound.get().pattern());
        }
        return bound;
    }

    private Optional<Pattern> answer(Option option, String peer, KnownPeer known) throws UsageException {
        String regex = arguments.pairs(option).getOrDefault(peer, known.answers().get(option));
        return regex == null ? Optional.empty() : Optional.of(pattern(option, regex));
    }

    static Pattern pattern(Option option, String regex) throws UsageException {
        try {
            return Pattern.compile(regex);
        } catch (PatternSyntaxException malformed) {
            throw Arguments.wrongValue(option, "a regular expression", regex);
        }
    }

    /** How a tool is called, and its answers by the options that would otherwise give them. */
    private record KnownPeer(String title, List<String> arguments, Map<Option, String> answers) {
    }
}
