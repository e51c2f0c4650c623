package net.iic.dsl.internal.symbols;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import net.iic.engine.model.Channel;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Transition;

/**
 * The names by which a text can refer to the parts of a net that it does not declare: every name, every label that
 * leaves no doubt, and for each of these that looks like {@code fork[0]}, a family too.
 */
public final class NetNames {
    private static final int SHARED = -1;

    private final Net net;
    private final Scope scope = new Scope();
    private final Map<Symbol, Members> members = new IdentityHashMap<>();
    private final Map<Role, Map<String, List<String>>> hidden = new HashMap<>();
    private final Map<String, Integer> places;
    private final Map<String, Integer> transitions;

    /** Takes time about linear in the number of places and transitions. */
    public NetNames(Net net) {
        this.net = net;
        places = declare(Role.PLACE, net.places().stream().map(Place::name).toList(),
                net.places().stream().map(Place::label).toList(), scope.of(Role.PLACE));
        transitions = declare(Role.TRANSITION, net.transitions().stream().map(Transition::name).toList(),
                net.transitions().stream().map(Transition::label).toList(), scope.of(Role.TRANSITION));
        declare(Role.CHANNEL, net.channels().stream().map(Channel::name).toList(), List.of(), scope.of(Role.CHANNEL));
        for (Symbol symbol : scope.of(Role.CHANNEL).values()) {
            declare(Role.MESSAGE, net.channels().get(members.get(symbol).position(0)).messages(), List.of(),
                    symbol.messages());
        }
    }

    /** Returns the names; none of its symbols has a site. */
    public Scope scope() {
        return scope;
    }

    /** Returns what each symbol stands for. */
    public Map<Symbol, Members> members() {
        return members;
    }

    /** Tells whether a word is the label of several places or transitions, and the name of none. */
    public boolean isSharedLabel(String word) {
        return places.getOrDefault(word, 0) == SHARED || transitions.getOrDefault(word, 0) == SHARED;
    }

    /** Returns the label of a place if that refers to it, and otherwise its name. */
    public String bestName(int position) {
        Place place = net.places().get(position);
        return places.getOrDefault(place.label(), SHARED) == position ? place.label() : place.name();
    }

    /** Returns the label of a transition if that refers to it, and otherwise its name. */
    public String bestTransitionName(int position) {
        Transition transition = net.transitions().get(position);
        return transitions.getOrDefault(transition.label(), SHARED) == position ? transition.label()
                : transition.name();
    }

    /** Returns the label of the place or transition that a symbol stands for. */
    public String labelOf(Symbol symbol) {
        int position = members.get(symbol).position(0);
        return symbol.role() == Role.PLACE ? net.places().get(position).label()
                : net.transitions().get(position).label();
    }

    /** Returns the names of the places or transitions whose label is the name of a symbol that is another one. */
    public List<String> hiddenBy(Symbol symbol) {
        return symbol.arity() > 0 ? List.of() : hidden.getOrDefault(symbol.role(), Map.of())
                .getOrDefault(symbol.name(), List.of());
    }

    private Map<String, Integer> declare(Role role, List<String> names, List<String> labels,
            Map<String, Symbol> space) {
        Map<String, Integer> positions = new LinkedHashMap<>();
        for (int position = 0; position < labels.size(); position++) {
            if (!labels.get(position).isBlank()) {
                positions.merge(labels.get(position), position, (first, second) -> SHARED);
            }
        }
        for (int position = 0; position < names.size(); position++) {
            positions.put(names.get(position), position);
        }
        for (int position = 0; position < labels.size(); position++) {
            int owner = positions.getOrDefault(labels.get(position), SHARED);
            if (owner != SHARED && owner != position) {
                hidden.computeIfAbsent(role, any -> new HashMap<>())
                        .computeIfAbsent(labels.get(position), any -> new ArrayList<>()).add(names.get(position));
            }
        }
        Map<String, TreeMap<long[], Integer>> families = new HashMap<>();
        positions.forEach((name, position) -> {
            if (position != SHARED) {
                define(role, name, 0, space).add(new long[0], position);
                MemberName.parse(name).filter(member -> !positions.containsKey(member.family()))
                        .ifPresent(member -> families.computeIfAbsent(member.family(),
                                family -> new TreeMap<>(Arrays::compare)).put(member.indices(), position));
            }
        });
        families.forEach((name, family) -> {
            int arity = family.firstKey().length;
            if (family.keySet().stream().allMatch(indices -> indices.length == arity)) {
                family.forEach(define(role, name, arity, space)::add);
            }
        });
        return positions;
    }

    private Members define(Role role, String name, int arity, Map<String, Symbol> space) {
        Symbol symbol = new Symbol(role, name, arity, null);
        space.put(name, symbol);
        Members result = new Members(arity);
        members.put(symbol, result);
        return result;
    }
}
