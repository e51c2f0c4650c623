package net.iic.cli.internal.args;

import java.util.List;
import java.util.Locale;

/** The options of all commands. Each is written as its name in lower case after two dashes. */
public enum Option {
    HELP("", "show this help"),
    VERSION("", "show the version"),
    JSON("", "print one JSON object a line, and nothing else"),
    TIMEOUT("SECONDS", "limit the time for each property (default 60; for analyze 10)"),
    ENGINE("auto|ic3|paper|backward", "choose the search (default auto: all that there are, on all cores)"),
    THREADS("N", "use at most this many cores"),
    PROPERTY("CLAIM", "use this claim, in .pn syntax, in place of the file's own; repeatable"),
    PROPERTIES("FILE", "use the claims of this XML file, in the Model Checking Contest's format, in place of the "
            + "file's own; repeatable"),
    ONLY("NAME", "use only this property of the file; repeatable"),
    CONST("NAME=VALUE", "override a constant; repeatable"),
    TARGET("STATE", "for .tts: the target, like '2|1,1' (default: the .prop file beside it)"),
    INITIAL("STATES", "for .tts: the initial states, like '0|1/0' (default: the .init file, or 0/0)"),
    NET("ID", "for a file with several nets: choose one by id, name or position"),
    SUBPROCESSES("", "for PNML: replace each subprocess by the net nested in it"),
    CERTIFICATE("FILE", "write the evidence to a file that 'iic certify' checks"),
    JUNIT("FILE", "write a JUnit XML report"),
    QUIET("", "print the verdicts without their evidence"),
    FULL("", "print long traces, proofs and lists whole"),
    COLOR("auto|always|never", "colour the verdicts (default auto: on a terminal, unless NO_COLOR is set)"),
    FORCE("", "overwrite OUT if it exists"),
    CHECK("", "change nothing; list the files that would change, and exit with 1 if there are any"),
    STDOUT("", "change nothing; print the formatted text"),
    STDIO("", "changes nothing; some editors always add it"),
    FILTER("REGEX", "run only the instances whose file name or id contains a match"),
    NETS("FOLDER", "where the nets of a table with the columns net and id are (default: in the suite's folder, or "
            + "in 'contest' beside it)"),
    PROCESS("", "time a whole process for each instance; implied by --peer and --launcher"),
    LAUNCHER("FILE", "start IIC with this script (default: this Java with its options)"),
    PEER("NAME=COMMAND", "also run another tool; {file}, {property}, {properties} and {index} in the command are "
            + "filled in; repeatable"),
    HOLDS("NAME=REGEX", "what a peer prints if the property holds (known for the names iic, mist and verifypn)"),
    VIOLATED("NAME=REGEX", "what a peer prints if the property is violated"),
    BOUND("NAME=REGEX", "what a peer prints for a bound, with the number as the first group"),
    OUT("FOLDER", "write results.tsv, summary.md and cactus.svg there (default: bench-results)");

    private final String parameter;
    private final String description;

    Option(String parameter, String description) {
        this.parameter = parameter;
        this.description = description;
    }

    /** Returns the name without dashes. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the name as it is typed. */
    public String flag() {
        return "--" + key();
    }

    boolean takesValue() {
        return !parameter.isEmpty();
    }

    /** Returns the values that it takes, or nothing if it takes any. */
    List<String> choices() {
        return parameter.contains("|") ? List.of(parameter.split("\\|")) : List.of();
    }

    String parameter() {
        return parameter;
    }

    String description() {
        return description;
    }
}
