package net.iic.dsl.internal.folding;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import net.iic.dsl.internal.symbols.Members;
import net.iic.dsl.internal.symbols.Role;
import net.iic.dsl.internal.symbols.Scope;
import net.iic.dsl.internal.symbols.Symbol;
import net.iic.dsl.internal.syntax.Names;

/** Tells which member of which family each part of a net is, under the names that one text can use. */
public final class Families {
    /** Indices are kept this small so that no sum or difference of two can overflow. */
    private static final long LARGEST_INDEX = Integer.MAX_VALUE;
    private static final List<String> VARIABLES = List.of("i", "j", "k", "l", "m", "n");

    private final Scope scope;
    private final Function<Symbol, Members> members;
    private final Function<Symbol, Map<String, Long>> constants;
    private final Map<Object, TreeMap<Integer, Run>> runs = new HashMap<>();
    private final Map<Integer, Symbol> channels = new HashMap<>();

    /**
     * Finds nothing yet.
     *
     * @param constants gives the constants that may be the size of a family, with their values
     */
    public Families(Scope scope, Function<Symbol, Members> members, Function<Symbol, Map<String, Long>> constants) {
        this.scope = scope;
        this.members = members;
        this.constants = constants;
    }

    /** Returns a place, transition or channel as a member of its family, or null if it has none. */
    Selection member(Role role, int position) {
        return find(role, scope.of(role).values(), position);
    }

    /** Returns a message as a member of its family, or null if it has none. */
    Selection message(int channel, int message) {
        if (channels.isEmpty()) {
            for (Symbol symbol : scope.of(Role.CHANNEL).values()) {
                Members all = members.apply(symbol);
                for (int member = 0; member < all.size(); member++) {
                    // A member may also go by a name of its own, but is written with its family's.
                    channels.merge(all.position(member), symbol, (old, next) -> old.arity() > 0 ? old : next);
                }
            }
        }
        Symbol symbol = channels.get(channel);
        return find(symbol, symbol.messages().values(), message);
    }

    /** Returns a name for an index variable that hides no place or constant; each number gets another. */
    String variable(int number) {
        int left = number;
        for (int attempt = 0;; attempt++) {
            int round = attempt / VARIABLES.size();
            String name = VARIABLES.get(attempt % VARIABLES.size()) + (round == 0 ? "" : round);
            if (!scope.of(Role.PLACE).containsKey(name) && !scope.of(Role.CONSTANT).containsKey(name) && left-- == 0) {
                return name;
            }
        }
    }

    private Selection find(Object space, Collection<Symbol> symbols, int position) {
        Map.Entry<Integer, Run> entry = runs.computeIfAbsent(space, any -> index(symbols)).floorEntry(position);
        if (entry == null) {
            return null;
        }
        Run run = entry.getValue();
        int member = run.firstMember() + position - entry.getKey();
        Members all = run.family().members();
        return member < all.size() && all.position(member) == position ? Selection.of(run.family(), all.indices(member))
                : null;
    }

    private TreeMap<Integer, Run> index(Collection<Symbol> symbols) {
        TreeMap<Integer, Run> starts = new TreeMap<>();
        for (Symbol symbol : symbols) {
            FamilyShape family = symbol.arity() == 0 ? null : family(symbol);
            for (int member = 0; family != null && member < family.members().size(); member++) {
                int position = family.members().position(member);
                if (member == 0 || position != family.members().position(member - 1) + 1) {
                    starts.put(position, new Run(family, member));
                }
            }
        }
        return starts;
    }

    private FamilyShape family(Symbol symbol) {
        Members all = members.apply(symbol);
        Map<String, Long> names = new LinkedHashMap<>();
        constants.apply(symbol).forEach((name, value) -> names.put(Names.spell(name), value));
        List<Axis> axes = new ArrayList<>();
        for (int axis = 0; axis < symbol.arity(); axis++) {
            long first = all.least(axis);
            long last = all.greatest(axis);
            if (first < -LARGEST_INDEX || last > LARGEST_INDEX) {
                return null;
            }
            axes.add(new Axis(first, last, names));
        }
        return new FamilyShape(symbol, all, axes);
    }

    /** Members of a family that are neighbours in the net's list, from one of them on. */
    private record Run(FamilyShape family, int firstMember) {
    }
}
