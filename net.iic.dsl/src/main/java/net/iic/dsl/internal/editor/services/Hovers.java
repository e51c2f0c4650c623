package net.iic.dsl.internal.editor.services;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

import net.iic.dsl.TextRange;
import net.iic.dsl.internal.editor.Category;
import net.iic.dsl.internal.editor.Hover;
import net.iic.dsl.internal.semantics.Analysis;
import net.iic.dsl.internal.semantics.Bindings;
import net.iic.dsl.internal.symbols.MemberName;
import net.iic.dsl.internal.symbols.Members;
import net.iic.dsl.internal.symbols.Role;
import net.iic.dsl.internal.symbols.Source;
import net.iic.dsl.internal.symbols.Symbol;
import net.iic.dsl.internal.syntax.Kind;
import net.iic.engine.model.Place;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transition;
import net.iic.engine.model.Word;

/** Explains names by what the net does with them, and keywords by what they mean. */
public final class Hovers {
    private static final int TITLE_LENGTH = 200;
    private static final int MOST_LISTED = 12;

    private final Analysis analysis;
    private final Bindings bindings;
    private final Source source;
    private final List<String> facts = new ArrayList<>();

    private Hovers(Analysis analysis) {
        this.analysis = analysis;
        bindings = analysis.bindings();
        source = bindings.source();
    }

    /** Explains the word at a caret. */
    public static Optional<Hover> at(Analysis analysis, int offset) {
        return analysis.bindings().tokenAt(offset).flatMap(token -> new Hovers(analysis).explain(token));
    }

    private Optional<Hover> explain(int token) {
        Kind kind = source.tokens().kind(token);
        TextRange range = source.tokens().range(token);
        if (kind.isKeyword()) {
            return Optional.of(new Hover(range, Category.KEYWORD, kind.spelling(), KeywordHelp.of(kind), List.of()));
        }
        return bindings.symbol(token).map(symbol -> new Hover(range, Category.of(symbol.role()), title(symbol),
                Comments.documentation(source.tokens(), symbol), facts(symbol)));
    }

    private String title(Symbol symbol) {
        String keyword = symbol.role() == Role.CONSTANT ? Kind.CONST.spelling() : symbol.role().noun();
        return keyword + " " + Structure.excerpt(source.tokens(), symbol.site().name(), symbol.site().last(),
                TITLE_LENGTH);
    }

    private List<String> facts(Symbol symbol) {
        if (symbol.role() == Role.CONSTANT) {
            bindings.value(symbol).ifPresent(value -> facts.add("Value: " + value));
        }
        bindings.members(symbol).ifPresent(members -> {
            if (symbol.arity() > 0) {
                facts.add("Members: " + members.size());
            }
            if (symbol.role() == Role.PLACE && members.size() > 0) {
                describePlaces(members);
            } else if (symbol.role() == Role.CHANNEL && members.size() > 0) {
                describeChannels(members);
            }
        });
        return List.copyOf(facts);
    }

    private void describePlaces(Members members) {
        List<String> initial = IntStream.range(0, members.size())
                .mapToObj(member -> initialTokens(analysis.places().get(members.position(member)))).toList();
        boolean allAlike = initial.stream().allMatch(initial.get(0)::equals);
        facts.add("Initial tokens: "
                + (allAlike ? initial.get(0) + (initial.size() > 1 ? " each" : "") : list(initial)));
        IntPredicate ours = among(members);
        addTransitions("Filled by", transition -> touches(transition.produce().minus(transition.consume()), ours)
                || transition.transfers().stream().flatMap(transfer -> transfer.choices().stream()
                        .map(choice -> choice.minus(Tokens.of(transfer.source(), 1))))
                        .anyMatch(choice -> touches(choice, ours)), true);
        addTransitions("Drained by", transition -> touches(transition.consume().minus(transition.produce()), ours)
                || touches(transition.withdraw(), ours)
                || transition.transfers().stream().anyMatch(transfer -> ours.test(transfer.source())), true);
        addTransitions("Tested by", transition -> touches(transition.atLeast(), ours)
                || touches(transition.consume(), place -> ours.test(place)
                        && transition.consume().get(place) == transition.produce().get(place))
                || transition.atMost().stream().anyMatch(ceiling -> ours.test(ceiling.place())), false);
    }

    private void describeChannels(Members members) {
        IntPredicate ours = among(members);
        addTransitions("Sent to by", transition -> transition.sends().stream().mapToInt(Word::channel)
                .anyMatch(ours), true);
        addTransitions("Received from by", transition -> transition.receives().stream().mapToInt(Word::channel)
                .anyMatch(ours), true);
    }

    /** The members of one symbol are adjacent in their list. */
    private static IntPredicate among(Members members) {
        int first = members.position(0);
        return position -> first <= position && position < first + members.size();
    }

    private void addTransitions(String heading, Predicate<Transition> test, boolean evenIfNone) {
        Set<String> names = new LinkedHashSet<>();
        Set<String> declared = source.scope().of(Role.TRANSITION).keySet();
        for (Transition transition : analysis.transitions()) {
            if (test.test(transition)) {
                String name = transition.name();
                names.add(declared.contains(name) ? name : MemberName.parse(name).orElseThrow().family());
            }
        }
        // With errors some transitions are missing, so "none" could be untrue.
        if (!names.isEmpty() || evenIfNone && analysis.specification().isPresent()) {
            facts.add(heading + ": " + (names.isEmpty() ? "no transition" : list(List.copyOf(names))));
        }
    }

    private static boolean touches(Tokens vector, IntPredicate places) {
        return IntStream.range(0, vector.size()).map(vector::place).anyMatch(places);
    }

    private static String initialTokens(Place place) {
        if (place.isOpen()) {
            return place.least() == 0 ? "any number" : place.least() + " or more";
        }
        return place.least() == place.most() ? String.valueOf(place.least()) : place.least() + " to " + place.most();
    }

    private static String list(List<String> items) {
        int shown = Math.min(items.size(), MOST_LISTED);
        return String.join(", ", items.subList(0, shown))
                + (shown < items.size() ? " and " + (items.size() - shown) + " more" : "");
    }
}
