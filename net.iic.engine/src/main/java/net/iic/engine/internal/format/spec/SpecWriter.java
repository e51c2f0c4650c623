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
import java.util.stream.IntStream;
import java.util.stream.Stream;

import net.iic.engine.format.ExportException;
import net.iic.engine.format.ModelWriter;
import net.iic.engine.internal.format.text.Identifiers;
import net.iic.engine.internal.format.text.Losses;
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
    private final MistForm form;
    private final List<String> names;
    private final Losses losses = new Losses();
    private final List<SpecTarget> target = new ArrayList<>();
    private String targetName;

    /** Refuses channels and transfers with a choice. */
    public SpecWriter(Specification specification) throws ExportException {
        net = specification.net();
        Losses.refuse("a .spec file cannot hold channels, and the net has ",
                net.channels().stream().map(Channel::name));
        if (net.places().isEmpty()) {
            throw new ExportException("a .spec file cannot hold a net without places");
        }
        for (Transition transition : net.transitions()) {
            requireWritable(transition);
        }
        Identifiers identifiers = new Identifiers(NAME, RESERVED);
        names = identifiers.assign(net.places().stream().map(Place::label).toList());
        noteNames();
        form = new MistForm(net, identifiers);
        form.places().stream().skip(names.size()).forEach(added -> names.add(added.name()));
        form.noteLosses(losses);
        chooseTarget(specification.claims());
        noteLimitsOfMist();
    }

    @Override
    public List<String> losses() {
        return losses.toList();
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
            for (Update assignment : Update.of(transition)) {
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
        losses.note("a .spec file allows only distinct ASCII names, so these places are renamed: ",
                IntStream.range(0, names.size()).filter(this::isRenamed).mapToObj(net.places()::get).map(Place::label));
        if (IntStream.range(0, net.transitions().size()).anyMatch(index -> isNamed(net.transitions(), index))) {
            losses.add("the rules of a .spec file have no names, so those of the transitions are only comments");
        }
    }

    private boolean isRenamed(int place) {
        return !names.get(place).equals(net.places().get(place).label());
    }

    private static boolean isNamed(List<Transition> rules, int index) {
        return !rules.get(index).label().equals("t" + (index + 1));
    }

    private void chooseTarget(List<Claim> claims) {
        List<Claim> byFit = new ArrayList<>(claims);
        byFit.sort(Comparator.comparing((Claim claim) -> claim.asProperty(net).isEmpty())
                .thenComparing(SpecWriter::isPossibility));
        List<String> others = new ArrayList<>();
        for (Claim claim : byFit) {
            if (targetName == null) {
                tryAsTarget(claim);
            } else {
                others.add(claim.name());
            }
        }
        if (targetName == null) {
            losses.add("there is no property to write, so the target section is empty; mist needs one");
        } else {
            losses.note("a .spec file holds one property, here " + Texts.quote(targetName)
                    + ", so these are left out: ", others.stream());
        }
    }

    private static boolean isPossibility(Claim claim) {
        return claim instanceof Claim.Reachability question && question.kind() == Property.Kind.POSSIBLE;
    }

    private void tryAsTarget(Claim claim) {
        Optional<Property> property = claim.asProperty(net);
        Optional<List<SpecTarget>> alternatives = Optional.empty();
        if (property.isPresent()) {
            alternatives = MinimalMarkings.of(property.get().target())
                    .map(markings -> markings.stream().map(least -> new SpecTarget(least, Map.of())).toList());
        } else if (claim instanceof Claim.Reachability question) {
            alternatives = SpecTarget.listedIn(question.target());
        }
        if (alternatives.isEmpty() || alternatives.get().isEmpty()) {
            String reason = alternatives.isPresent() ? "it stands for none"
                    : property.isPresent() ? "it stands for too many" : "it is no such list";
            losses.add("property " + Texts.quote(claim.name()) + " is left out: a .spec target lists markings, and "
                    + reason);
            return;
        }
        target.addAll(alternatives.get());
        targetName = claim.name();
        if (isPossibility(claim)) {
            losses.add("a .spec target is a 'never' property, so it is violated exactly if " + Texts.quote(targetName)
                    + " holds");
        }
    }

    private void noteLimitsOfMist() {
        if (target.stream().anyMatch(alternative -> !alternative.most().isEmpty())
                || net.features().contains(Net.Feature.NON_MONOTONE_GUARDS)) {
            losses.add("the guards or the target limit a variable from above, and mist, which is made for "
                    + "coverability, may then never answer");
        }
        Stream<Tokens> ofRules = net.transitions().stream()
                .flatMap(rule -> Stream.of(rule.guard(), rule.produce(), rule.withdraw()));
        Stream<Tokens> ofStates = Stream.concat(Stream.of(net.leastInitial()), target.stream().map(SpecTarget::least));
        if (Stream.concat(ofRules, ofStates).anyMatch(SpecWriter::isLarge)
                || net.places().stream().anyMatch(place -> !place.isOpen() && place.most() > Short.MAX_VALUE)) {
            losses.add("mist keeps some numbers in 16 bits, so it can misread those above " + Short.MAX_VALUE);
        }
    }

    private static boolean isLarge(Tokens tokens) {
        return IntStream.range(0, tokens.size()).anyMatch(entry -> tokens.count(entry) > Short.MAX_VALUE);
    }

    @Override
    public void writeTo(Writer out) throws IOException {
        if (!net.name().isEmpty()) {
            comment(out, net.name());
        }
        for (int place = 0; place < net.places().size(); place++) {
            if (isRenamed(place)) {
                comment(out, names.get(place) + " stands for " + net.places().get(place).label());
            }
        }
        out.write("vars\n" + INDENT + String.join(" ", names) + "\n\nrules\n");
        for (int index = 0; index < form.transitions().size(); index++) {
            Transition transition = form.transitions().get(index);
            if (isNamed(form.transitions(), index)) {
                comment(out, transition.label());
            }
            List<String> updates = Update.of(transition).stream().map(this::update).toList();
            out.write(INDENT + guards(transition) + " ->" + String.join(",", updates) + ";\n\n");
        }
        List<String> ranges = new ArrayList<>();
        for (int place = 0; place < names.size(); place++) {
            ranges.add(range(place, form.places().get(place).least(), form.places().get(place).most()));
        }
        out.write("init\n" + INDENT + String.join(", ", ranges) + "\n\n");
        if (targetName != null && !targetName.equals("target")) {
            comment(out, targetName);
        }
        out.write("target\n");
        for (SpecTarget alternative : target) {
            Map<Integer, String> atoms = atLeast(alternative.least().plus(form.atRest()));
            alternative.most().forEach((place, most) ->
                    atoms.put(place, range(place, alternative.least().get(place), most)));
            out.write(INDENT + conjunction(atoms) + "\n");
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

    private String update(Update assignment) {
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
