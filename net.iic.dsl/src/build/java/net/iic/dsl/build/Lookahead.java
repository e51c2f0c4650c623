package net.iic.dsl.build;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;

/** Finds the tokens that a part of the grammar can start or end with. Tokens go by their names in {@code Kind}. */
final class Lookahead {
    private final boolean backwards;
    private final Set<List<Object>> open = new HashSet<>();

    private Lookahead(boolean backwards) {
        this.backwards = backwards;
    }

    /** Returns the tokens that an element can start with. */
    static Set<String> first(AbstractElement element) {
        return heads(new Lookahead(false).once(element, 1));
    }

    /** Returns the tokens that an element can end with. */
    static Set<String> last(AbstractElement element) {
        return heads(new Lookahead(true).once(element, 1));
    }

    /** Returns the first two tokens of each text that an element matches, or fewer if the text is shorter. */
    static Set<List<String>> firstTwo(AbstractElement element) {
        return new Lookahead(false).once(element, 2);
    }

    private static Set<String> heads(Set<List<String>> sequences) {
        return sequences.stream().filter(sequence -> !sequence.isEmpty()).map(sequence -> sequence.get(0))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private Set<List<String>> repeated(AbstractElement element, int length) {
        Set<List<String>> sequences = new LinkedHashSet<>(once(element, length));
        if (GrammarUtil.isMultipleCardinality(element)) {
            sequences.addAll(followedBy(sequences, element, length, false));
        }
        if (GrammarUtil.isOptionalCardinality(element)) {
            sequences.add(List.of());
        }
        return sequences;
    }

    private Set<List<String>> once(AbstractElement element, int length) {
        if (element instanceof Keyword keyword) {
            return Set.of(List.of(KindWriter.nameOf(keyword)));
        } else if (element instanceof RuleCall call) {
            return call.getRule() instanceof TerminalRule terminal ? Set.of(List.of(KindWriter.nameOf(terminal)))
                    : repeated(call.getRule().getAlternatives(), length);
        } else if (element instanceof Assignment assignment) {
            return repeated(assignment.getTerminal(), length);
        } else if (element instanceof CrossReference reference) {
            return repeated(reference.getTerminal(), length);
        } else if (element instanceof Alternatives alternatives) {
            Set<List<String>> sequences = new LinkedHashSet<>();
            alternatives.getElements().forEach(alternative -> sequences.addAll(repeated(alternative, length)));
            return sequences;
        }
        Set<List<String>> sequences = Set.of(List.of());
        if (element instanceof Group group) {
            List<AbstractElement> parts = new ArrayList<>(group.getElements());
            if (backwards) {
                Collections.reverse(parts);
            }
            for (AbstractElement part : parts) {
                sequences = followedBy(sequences, part, length, true);
            }
        }
        return sequences;
    }

    private Set<List<String>> followedBy(Set<List<String>> starts, AbstractElement next, int length,
            boolean withCardinality) {
        Set<List<String>> sequences = new LinkedHashSet<>();
        for (List<String> start : starts) {
            int room = length - start.size();
            Set<List<String>> rests = room == 0 ? Set.of(List.of())
                    : withCardinality ? expansions(next, room) : once(next, room);
            for (List<String> rest : rests) {
                List<String> sequence = new ArrayList<>(start);
                sequence.addAll(rest);
                sequences.add(sequence);
            }
        }
        return sequences;
    }

    /** Going backwards, a rule that ends in itself is met again before any token; that visit adds nothing new. */
    private Set<List<String>> expansions(AbstractElement element, int length) {
        List<Object> visit = List.of(element, length);
        if (!open.add(visit)) {
            return Set.of();
        }
        Set<List<String>> sequences = repeated(element, length);
        open.remove(visit);
        return sequences;
    }
}
