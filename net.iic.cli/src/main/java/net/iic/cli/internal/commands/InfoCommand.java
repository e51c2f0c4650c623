package net.iic.cli.internal.commands;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;

import net.iic.cli.internal.args.Arguments;
import net.iic.cli.internal.args.Option;
import net.iic.cli.internal.args.UsageException;
import net.iic.cli.internal.io.BadInput;
import net.iic.cli.internal.io.JsonLine;
import net.iic.cli.internal.io.Loader;
import net.iic.cli.internal.io.ModelFile;
import net.iic.cli.internal.io.Question;
import net.iic.cli.internal.io.Status;
import net.iic.cli.internal.io.Terminal;
import net.iic.cli.internal.io.UserFiles;
import net.iic.dsl.internal.report.Wording;
import net.iic.engine.format.FileFormat;
import net.iic.engine.format.RefusedClaim;
import net.iic.engine.internal.format.text.Texts;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;

/** Shows the size and the class of models. */
public final class InfoCommand {
    private static final int KEY_WIDTH = 13;

    private final Arguments arguments;
    private final Terminal terminal;

    /** Does nothing yet. */
    public InfoCommand(Arguments arguments, Terminal terminal) {
        this.arguments = arguments;
        this.terminal = terminal;
    }

    /** Describes each file that can be read. */
    public Status run() throws UsageException {
        List<String> files = UserFiles.expand(arguments.operands(), FileFormat.all());
        Loader loader = new Loader(arguments, files, terminal);
        Status status = Status.OK;
        for (String name : files) {
            try {
                ModelFile file = loader.load(name);
                if (files.size() == 1) {
                    loader.requireOptionsUsed();
                }
                if (arguments.has(Option.JSON)) {
                    printJson(file);
                } else {
                    printText(file);
                }
            } catch (BadInput bad) {
                status = bad.report(terminal);
            }
        }
        if (status == Status.OK) {
            loader.requireOptionsUsed();
        }
        return status;
    }

    private void printJson(ModelFile file) {
        Net net = file.net();
        JsonLine.print(terminal, json -> {
            json.name("places").value(net.places().size()).name("transitions").value(net.transitions().size())
                    .name("tokens").value(tokens(net)).name("openPlaces").value(openPlaces(net).size())
                    .name("channels").value(net.channels().size())
                    .name("properties").value(file.questions().size()).name("features").beginArray();
            for (Net.Feature feature : net.features()) {
                json.value(feature.name().toLowerCase(Locale.ROOT).replace('_', '-'));
            }
            json.endArray().name("class").value(className(net)).name("name").value(net.name())
                    .name("file").value(file.name());
        });
    }

    private void printText(ModelFile file) {
        Net net = file.net();
        terminal.print(file.name() + (net.name().isEmpty() ? "" : ": " + net.name()));
        row("class", className(net));
        row("places", Integer.toString(net.places().size()));
        row("transitions", Integer.toString(net.transitions().size()));
        if (!net.channels().isEmpty()) {
            row("channels", Integer.toString(net.channels().size()));
        }
        List<String> open = openPlaces(net);
        row("tokens", tokens(net) + (open.isEmpty() ? "" : ", and any number more on " + Texts.some(open)));
        List<String> properties = file.questions().stream().map(Question::name).toList();
        row("properties", properties.isEmpty() ? "none" : Texts.some(properties));
        if (!file.refused().isEmpty()) {
            row("refused", Texts.some(file.refused().stream().map(RefusedClaim::name).toList()));
        }
    }

    private void row(String key, String value) {
        terminal.print("  " + Wording.pad(key, KEY_WIDTH) + value);
    }

    private static BigInteger tokens(Net net) {
        BigInteger total = BigInteger.ZERO;
        for (Place place : net.places()) {
            total = total.add(BigInteger.valueOf(place.least()));
        }
        return total;
    }

    private static List<String> openPlaces(Net net) {
        return net.places().stream().filter(Place::isOpen).map(Place::label).toList();
    }

    private static String className(Net net) {
        List<String> extensions = net.features().stream().map(feature -> switch (feature) {
            case TRANSFERS -> "transfers";
            case RESETS -> "resets";
            case CHANNELS -> "lossy channels";
            case NON_MONOTONE_GUARDS -> "non-monotone guards";
        }).toList();
        return "Petri net" + (extensions.isEmpty() ? "" : " with " + String.join(" and ", extensions));
    }
}
