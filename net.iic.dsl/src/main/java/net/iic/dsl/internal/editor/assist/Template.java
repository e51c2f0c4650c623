package net.iic.dsl.internal.editor.assist;

import java.util.ArrayList;
import java.util.List;

import net.iic.dsl.TextRange;
import net.iic.dsl.internal.syntax.Kind;

/**
 * A piece of text with gaps to fill in.
 *
 * @param keyword it is offered where this keyword fits
 * @param purpose a few words for the list of proposals
 * @param pattern has each field in braces
 */
record Template(Kind keyword, String purpose, String pattern) {
    private static final List<Template> ALL = List.of(
            new Template(Kind.PLACE, "with tokens", "place {name} = {1}"),
            new Template(Kind.PLACE, "for any number of processes", "place {idle} = any"),
            new Template(Kind.PLACE, "a family", "place {name}[{N}]"),
            new Template(Kind.TRANSITION, "a step", "transition {name}: {from} -> {to}"),
            new Template(Kind.TRANSITION, "a family", "transition {name}[i in 0..{N}-1]: {from}[i] -> {to}[i]"),
            new Template(Kind.PROPERTY, "a bad state is out of reach", "property {name}: never {bad} >= {1}"),
            new Template(Kind.PROPERTY, "a limit is kept", "property {name}: always {busy} <= {1}"),
            new Template(Kind.PROPERTY, "a good state is in reach", "property {name}: possible {good} >= {1}"),
            new Template(Kind.PROPERTY, "the system never gets stuck", "property {name}: never deadlock"),
            new Template(Kind.PROPERTY, "a state stays in reach", "property {name}: always possible {idle} >= {1}"),
            new Template(Kind.BOUNDED, "one sum has a limit", "bounded {queue}"),
            new Template(Kind.CONST, "a number", "const {N} = {3}"),
            new Template(Kind.CHANNEL, "a lossy queue", "channel {name} carries {first}, {second}"),
            new Template(Kind.WHEN, "a test", "when {ready} >= {1}"),
            new Template(Kind.TRANSFER, "move all tokens", "transfer {from} -> {to}"),
            new Template(Kind.SUM, "over a family", "sum(i in 0..{N}-1: {family}[i])"),
            new Template(Kind.EXISTS, "in a family", "exists(i in 0..{N}-1: {family}[i] >= {1})"),
            new Template(Kind.FORALL, "in a family", "forall(i in 0..{N}-1: {family}[i] <= {1})"),
            new Template(Kind.IF, "a choice", "if {i == 0} then {1} else {0}"));

    static List<Template> of(Kind keyword) {
        return ALL.stream().filter(template -> template.keyword == keyword).toList();
    }

    String text() {
        return pattern.replace("{", "").replace("}", "");
    }

    /** Returns the fields as ranges within {@link #text()}. */
    List<TextRange> fields() {
        List<TextRange> fields = new ArrayList<>();
        for (int open = pattern.indexOf('{'); open >= 0; open = pattern.indexOf('{', open + 1)) {
            fields.add(new TextRange(open - 2 * fields.size(), pattern.indexOf('}', open) - open - 1));
        }
        return fields;
    }
}
