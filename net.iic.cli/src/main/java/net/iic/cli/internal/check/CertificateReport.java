package net.iic.cli.internal.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import net.iic.cli.internal.args.Arguments;
import net.iic.cli.internal.args.Option;
import net.iic.cli.internal.io.BadInput;
import net.iic.cli.internal.io.Loader;
import net.iic.cli.internal.io.ModelFile;
import net.iic.cli.internal.io.UserFiles;
import net.iic.engine.Result;
import net.iic.engine.format.Certificate;
import net.iic.engine.model.Net;
import net.iic.engine.model.Property;

/** Writes the results of one model as a certificate, if there are any. */
final class CertificateReport implements Report {
    private final String destination;
    private final Map<String, List<String>> options = new LinkedHashMap<>();
    private final List<Result> results = new ArrayList<>();
    private Net net;

    CertificateReport(String destination, Arguments arguments) {
        this.destination = destination;
        for (Option option : Loader.OPTIONS) {
            if (arguments.has(option)) {
                options.put(option.key(), arguments.all(option));
            }
        }
    }

    @Override
    public void result(ModelFile file, Result result) {
        net = file.net();
        results.add(result);
    }

    @Override
    public void failure(ModelFile file, Property property, String message) {
        net = file.net();
    }

    @Override
    public void finish() throws BadInput {
        if (net != null) {
            UserFiles.write(destination, true, out -> Certificate.write(net, results, options, out));
        }
    }
}
