package net.iic.engine.internal.format.spec;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

import net.iic.engine.format.ExportException;
import net.iic.engine.format.ModelWriter;
import net.iic.engine.internal.format.text.Identifiers;
import net.iic.engine.internal.format.text.Texts;
import net.iic.engine.model.Ceiling;
import net.iic.engine.model.Channel;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Property;
import net.iic.engine.model.Specification;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transition;

/**
 * Writes {@code .spec} in the layout that line-based readers need too: keywords and comments on lines of their own, and
 * one line for each alternative of the target.
 */
public final class SpecWriter implements ModelWriter {
    private static final Pattern NAME = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");
    private static final Set<String> RESERVED = Set.of("vars", "rules", "init", "target", "invariants", "true", "in");
    private static final String INDENT = "    ";
    private static final int MOST_COPIES = 1000;

    private final Net net;
    private final List<String> names;
    private final List<String> losses = new ArrayList<>();
    private final List<Tokens> target = new ArrayList<>();
    private String targetName;

    /** Refuses channels and transfers with a choice. */
    public SpecWriter(Specification model) throws ExportException {
        net = model.net();
        if (!net.channels().isEmpty()) {
            throw new ExportException("a .spec file cannot hold channels, and the net has "
                    + Texts.some(net.channels().stream().map(Channel::name).toList()));
        }
        if (net.places().isEmpty()) {
            throw new ExportException("a .spec file cannot hold a net without places");
        }
        for (Transition transition : net.transitions()) {
            requireWritable(transition);
        }
        names = new Identifiers(NAME, RESERVED).assign(net.places().stream().map(Place::label).toList());
        noteNames();
        List<Property> properties = new ArrayList<>();
        for (Claim claim : model.claims()) {
            claim.asProperty(net).ifPresentOrElse(properties::add, () -> losses.add("property "
                    + Texts.quote(claim.name()) + " is left out: a .spec target is a coverability question"));
        }
        chooseTarget(properties);
    }

    @Override
    public List<String> losses() {
        return List.copyOf(losses);
    }

    private static void requireWritable(Transition transition) throws ExportException {
        if (transition.isPlain()) {
            return;
        }
        String refusal = "a .spec file cannot hold transition " + Texts.quote(transition.name());
        if (transition.transfers().stream().anyMatch(transfer -> transfer.choices().size() > 1)) {
            throw new ExportException(refusal + ": it has a transfer in which each token chooses where to go");
        }
        Tokens withdrawn = transition.withdraw();
        if (!withdrawn.minus(transition.produce()).equals(withdrawn)) {
            throw new ExportException(refusal + ": after its transfers it both takes from a place and adds to it");
        }
        try {
            for (Assignment assignment : Assignment.of(transition)) {
                if (assignment.summands().isEmpty() && assignment.constant() < 0) {
                    throw new ExportException(refusal + ": it takes tokens from a place that it has just emptied");
                }
                if (assignment.summands().total() - assignment.summands().size() > MOST_COPIES) {
                    throw new ExportException(refusal + ": it copies tokens more than " + MOST_COPIES + " times");
                }
            }
        } catch (ArithmeticException overflow) {
            throw new ExportException(refusal + ": its constants need more than 64 bits");
        }
    }

    private void noteNames() {
        List<String> renamed = new ArrayList<>();
        for (int place = 0; place < names.size(); place++) {
            if (!names.get(place).equals(net.places().get(place).label())) {
                renamed.add(net.places().get(place).label());
            }
        }
        if (!renamed.isEmpty()) {
            losses.add("a .spec file allows only distinct ASCII names, so these places are renamed: "
                    + Texts.some(renamed));
        }
        for (int index = 0; index < net.transitions().size(); index++) {
            if (hasOwnName(index)) {
                losses.add("the rules of a .spec file have no names, so those of the transitions are only comments");
                break;
            }
        }
    }

    private boolean hasOwnName(int transition) {
        return !net.transitions().get(transition).label().equals("t" + (transition + 1));
    }

    private void chooseTarget(List<Property> properties) {
        List<Property> byFit = new ArrayList<>(properties);
        byFit.sort(Comparator.comparing(property -> property.kind() == Property.Kind.POSSIBLE));
        List<String> others = new ArrayList<>();
        for (Property property : byFit) {
            if (targetName == null) {
                tryAsTarget(property);
            } else {
                others.add(property.name());
            }
        }
        if (targetName == null) {
            losses.add("there is no property to write, so the target section is empty; mist needs one");
        } else if (!others.isEmpty()) {
            losses.add("a .spec file holds one property, here " + Texts.quote(targetName) + ", so these are left out: "
                    + Texts.some(others));
        }
    }

    private void tryAsTarget(Property property) {
        Optional<List<Tokens>> markings = MinimalMarkings.of(property.target());
        if (markings.isEmpty() || markings.get().isEmpty()) {
            losses.add("property " + Texts.quote(property.name()) + " is left out: a .spec target lists markings, and "
                    + (markings.isEmpty() ? "it stands for too many" : "it stands for none"));
            return;
        }
        target.addAll(markings.get());
        targetName = property.name();
        if (property.kind() == Property.Kind.POSSIBLE) {
            losses.add("a .spec target is a 'never' property, so it is violated exactly if " + Texts.quote(targetName)
                    + " holds");
        }
    }

    @Override
    public void writeTo(Writer out) throws IOException {
        if (!net.name().isEmpty()) {
            comment(out, net.name());
        }
        for (int place = 0; place < names.size(); place++) {
            if (!names.get(place).equals(net.places().get(place).label())) {
                comment(out, names.get(place) + " stands for " + net.places().get(place).label());
            }
        }
        out.write("vars\n" + INDENT + String.join(" ", names) + "\n\nrules\n");
        for (int index = 0; index < net.transitions().size(); index++) {
            Transition transition = net.transitions().get(index);
            if (hasOwnName(index)) {
                comment(out, transition.label());
            }
            List<String> updates = Assignment.of(transition).stream().map(this::update).toList();
            out.write(INDENT + guards(transition) + " ->" + String.join(",", updates) + ";\n\n");
        }
        List<String> ranges = new ArrayList<>();
        for (int place = 0; place < names.size(); place++) {
            ranges.add(range(place, net.places().get(place).least(), net.places().get(place).most()));
        }
        out.write("init\n" + INDENT + String.join(", ", ranges) + "\n\n");
        if (targetName != null && !targetName.equals("target")) {
            comment(out, targetName);
        }
        out.write("target\n");
        for (Tokens marking : target) {
            out.write(INDENT + conjunction(atLeast(marking)) + "\n");
        }
    }

    private static void comment(Writer out, String text) throws IOException {
        out.write("# " + Texts.printable(text) + "\n");
    }

    private String guards(Transition transition) {
        Tokens guard = transition.guard();
        Map<Integer, String> atoms = atLeast(guard);
        for (Ceiling ceiling : transition.atMost()) {
            atoms.put(ceiling.place(), range(ceiling.place(), guard.get(ceiling.place()), ceiling.most()));
        }
        return conjunction(atoms);
    }

    private Map<Integer, String> atLeast(Tokens tokens) {
        Map<Integer, String> atoms = new TreeMap<>();
        for (int entry = 0; entry < tokens.size(); entry++) {
            atoms.put(tokens.place(entry), range(tokens.place(entry), tokens.count(entry), Place.ANY));
        }
        return atoms;
    }

    /** A comparison that always holds stands in for {@code true}, which mist crashes on. */
    private String conjunction(Map<Integer, String> atoms) {
        return atoms.isEmpty() ? range(0, 0, Place.ANY) : String.join(", ", atoms.values());
    }

    private String range(int place, long least, long most) {
        if (most == Place.ANY) {
            return names.get(place) + " >= " + least;
        }
        return names.get(place) + (least == most ? " = " + least : " in [" + least + ", " + most + "]");
    }

    private String update(Assignment assignment) {
        List<String> terms = new ArrayList<>();
        Tokens summands = assignment.summands();
        for (int entry = 0; entry < summands.size(); entry++) {
            int place = summands.place(entry);
            terms.addAll(place == assignment.variable() ? 0 : terms.size(),
                    Collections.nCopies((int) summands.count(entry), names.get(place)));
        }
        long constant = assignment.constant();
        if (constant >= 0) {
            terms.add(Long.toString(constant));
        }
        return "\n" + INDENT + INDENT + names.get(assignment.variable()) + "' = " + String.join(" + ", terms)
                + (constant < 0 ? " - " + -constant : "");
    }
}
