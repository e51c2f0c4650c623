package net.iic.dsl.internal.session;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

import net.iic.dsl.Compilation;
import net.iic.dsl.Element;
import net.iic.dsl.InvariantLine;
import net.iic.dsl.SourceMap;
import net.iic.dsl.TextRange;
import net.iic.dsl.internal.editor.PnDocument;
import net.iic.dsl.internal.editor.TextEdit;
import net.iic.dsl.internal.report.Explanation;
import net.iic.dsl.internal.report.NetText;
import net.iic.dsl.internal.report.Wording;
import net.iic.engine.Overview;
import net.iic.engine.evidence.Limit;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Tokens;

/**
 * Something proved about one declaration, to show beside it as an editor shows an inferred type. One fact speaks for a
 * whole family.
 *
 * @param kind what it says
 * @param name where the declaration has its name
 * @param declaration the whole declaration; for a place, its part of the list
 * @param members the places or transitions that it is true of
 * @param isAboutAll whether these are all members of the declaration
 * @param label such as {@code ≤ 1}, {@code unbounded} or {@code 2 of 5 dead}
 * @param description a sentence for a hover
 * @param claim states the fact; no claim says that a place is unbounded
 */
public record Fact(Kind kind, TextRange name, TextRange declaration, List<Element> members, boolean isAboutAll,
        String label, String description, Optional<Claim> claim) {
    private static final int LISTED = 4;

    /** Returns the facts about a compiled text, in its order. */
    static List<Fact> allOf(Overview overview, Compilation compilation) {
        SourceMap map = compilation.sourceMap();
        NetText text = new NetText(overview.questions().net());
        List<Fact> facts = new ArrayList<>();
        for (Family places : Family.all(Element.Kind.PLACE, text.net().places().size(), map, text)) {
            places.unbounded(overview).or(() -> places.bound(overview)).ifPresent(facts::add);
        }
        for (Family transitions : Family.all(Element.Kind.TRANSITION, text.net().transitions().size(), map, text)) {
            transitions.dead(overview).ifPresent(facts::add);
        }
        facts.sort(Comparator.comparingInt(fact -> fact.name.offset()));
        Explanation.assumedToken(compilation.specification().orElseThrow().net())
                .ifPresent(note -> facts.replaceAll(fact -> fact.noting(note)));
        return List.copyOf(facts);
    }

    private Fact noting(String note) {
        return new Fact(kind, name, declaration, members, isAboutAll, label, description + " " + note, claim);
    }

    /**
     * Returns the edit that adds the fact as a property to the document that it is about. For an unbounded place it
     * adds the opposite claim, whose violation shows the loop that pumps the place.
     */
    public TextEdit edit(PnDocument document) {
        String text = document.compilation().textOf(
                claim.orElseGet(() -> new Claim.BoundedSum("bounded", Tokens.of(members.get(0).index(), 1))));
        return document.insertProperty(new InvariantLine(text, text, List.of()));
    }

    /** The kinds of fact. */
    public enum Kind { BOUND, UNBOUNDED, DEAD }

    /** The members of one declaration. */
    private record Family(List<Element> members, SourceMap map, NetText text) {
        static List<Family> all(Element.Kind kind, int count, SourceMap map, NetText text) {
            Map<TextRange, Family> byName = new LinkedHashMap<>();
            for (int index = 0; index < count; index++) {
                Element element = new Element(kind, index);
                byName.computeIfAbsent(map.name(element), name -> new Family(new ArrayList<>(), map, text)).members
                        .add(element);
            }
            return List.copyOf(byName.values());
        }

        Optional<Fact> unbounded(Overview overview) {
            List<Element> found =
                    members.stream().filter(place -> overview.unboundedPlaces().contains(place.index())).toList();
            return found.isEmpty() ? Optional.empty() : Optional.of(fact(Kind.UNBOUNDED, found,
                    share(found) + "unbounded", "No number limits the tokens on " + names(found) + ".", null));
        }

        /** A family has a bound only if each member has one, and then it has the highest of them. */
        Optional<Fact> bound(Overview overview) {
            List<Limit> limits = members.stream().map(place -> overview.placeBounds().get(place.index()))
                    .filter(Objects::nonNull).toList();
            if (limits.size() < members.size()) {
                return Optional.empty();
            }
            long most = limits.stream().mapToLong(Limit::most).max().orElseThrow();
            String subject = members.size() == 1 ? "Place " + names(members) + " never has"
                    : "None of these " + Wording.count(members.size(), "place") + " ever has";
            String description = most == 0 ? subject + " a token."
                    : subject + " more than " + Wording.count(most, "token")
                            + (limits.contains(new Limit(most, true)) ? ", and some run gets there."
                                    : "; the least bound may be lower.");
            List<Formula> parts = members.stream()
                    .map(place -> Formula.compare(place.index(), Formula.Relation.AT_MOST, most)).toList();
            return Optional.of(fact(Kind.BOUND, members, "≤ " + most, description,
                    Claim.always("bound", parts.size() == 1 ? parts.get(0) : new Formula.All(parts))));
        }

        Optional<Fact> dead(Overview overview) {
            List<Element> found = members.stream()
                    .filter(transition -> overview.deadTransitions().contains(transition.index())).toList();
            if (found.isEmpty()) {
                return Optional.empty();
            }
            List<Formula> parts = found.stream().<Formula>map(each -> new Formula.Enabled(each.index())).toList();
            return Optional.of(fact(Kind.DEAD, found, share(found) + "dead", "No run fires " + names(found) + ".",
                    Claim.never("dead", parts.size() == 1 ? parts.get(0) : new Formula.Any(parts))));
        }

        private String share(List<Element> some) {
            return some.size() == members.size() ? "" : some.size() + " of " + members.size() + " ";
        }

        private String names(List<Element> some) {
            return Wording.list(some.stream().map(text::label).toList(), LISTED);
        }

        private Fact fact(Kind kind, List<Element> about, String label, String description, Claim claim) {
            Element first = members.get(0);
            return new Fact(kind, map.name(first), map.declaration(first), List.copyOf(about),
                    about.size() == members.size(), label, description, Optional.ofNullable(claim));
        }
    }
}
