package net.iic.dsl.internal.symbols;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import net.iic.engine.model.Net;

/**
 * The names by which a text can refer to the parts of a net that it does not declare: every name, every label that
 * leaves no doubt, and for each of these that looks like {@code fork[0]}, a family too. Listing them takes longer than
 * many a check, so each role is listed when it is first needed, and a reader lists only the words of its text.
 */
public final class NetNames {
    private static final int SHARED = -1;

    private final Net net;
    private final Set<String> words;
    private final Scope scope = new Scope();
    private final Map<Symbol, Members> members = new IdentityHashMap<>();
    private final Map<Role, Map<String, Integer>> positions = new EnumMap<>(Role.class);

    /** Knows all names. */
    public NetNames(Net net) {
        this(net, null);
    }

    /** Knows only some names and the families of those names; null stands for all. */
    public NetNames(Net net, Set<String> words) {
        this.net = net;
        this.words = words;
    }

    /** Returns the names; none of its symbols has a site. */
    public Scope scope() {
        space(Role.PLACE);
        space(Role.TRANSITION);
        space(Role.CHANNEL);
        return scope;
    }

    /** Returns the names of the places, the transitions or the channels. */
    public synchronized Map<String, Symbol> space(Role role) {
        Map<String, Symbol> space = scope.of(role);
        if (!positions.containsKey(role)) {
            positions.put(role, declare(role, new Column(role, false), new Column(role, true), space));
            for (Symbol channel : role == Role.CHANNEL ? space.values() : List.<Symbol>of()) {
                declare(Role.MESSAGE, net.channels().get(members.get(channel).position(0)).messages(), List.of(),
                        channel.messages());
            }
        }
        return space;
    }

    /** Returns what each symbol of the {@link #scope()} stands for. */
    public Map<Symbol, Members> members() {
        return members;
    }

    /** Tells whether a word is the label of several places or transitions, and the name of none. */
    public boolean isSharedLabel(String word) {
        return positions(Role.PLACE).getOrDefault(word, 0) == SHARED
                || positions(Role.TRANSITION).getOrDefault(word, 0) == SHARED;
    }

    /** Returns the label of a place or transition if that refers to it, and otherwise its name. */
    public String bestName(Role role, int position) {
        String name = new Column(role, false).get(position);
        String label = new Column(role, true).get(position);
        return label.equals(name) || positions(role).getOrDefault(label, SHARED) != position ? name : label;
    }

    /** Returns the label of the place or transition that a symbol stands for. */
    public String labelOf(Symbol symbol) {
        return new Column(symbol.role(), true).get(members.get(symbol).position(0));
    }

    /** Returns, for each name that is also the label of other places or transitions, the names of those. */
    public Map<String, List<String>> hiddenLabels(Role role) {
        Map<String, Integer> owners = positions(role);
        List<String> labels = new Column(role, true);
        Map<String, List<String>> hidden = new HashMap<>();
        for (int position = 0; position < labels.size() && !owners.isEmpty(); position++) {
            int owner = owners.getOrDefault(labels.get(position), SHARED);
            if (owner != SHARED && owner != position) {
                hidden.computeIfAbsent(labels.get(position), label -> new ArrayList<>())
                        .add(new Column(role, false).get(position));
            }
        }
        return hidden;
    }

    private synchronized Map<String, Integer> positions(Role role) {
        space(role);
        return positions.get(role);
    }

    private Map<String, Integer> declare(Role role, List<String> names, List<String> labels,
            Map<String, Symbol> space) {
        Map<String, Integer> found = new LinkedHashMap<>();
        for (int position = 0; position < labels.size(); position++) {
            String label = labels.get(position);
            if (isWanted(label) && !label.isBlank()) {
                found.put(label, found.containsKey(label) ? SHARED : position);
            }
        }
        for (int position = 0; position < names.size(); position++) {
            if (isWanted(names.get(position))) {
                found.put(names.get(position), position);
            }
        }
        Map<String, TreeMap<long[], Integer>> families = new HashMap<>();
        for (Map.Entry<String, Integer> entry : found.entrySet()) {
            if (entry.getValue() != SHARED) {
                define(role, entry.getKey(), 0, space).add(new long[0], entry.getValue());
                Optional<MemberName> member = MemberName.parse(entry.getKey());
                if (member.isPresent() && !found.containsKey(member.get().family())
                        && isWanted(member.get().family())) {
                    families.computeIfAbsent(member.get().family(), family -> new TreeMap<>(Arrays::compare))
                            .put(member.get().indices(), entry.getValue());
                }
            }
        }
        for (Map.Entry<String, TreeMap<long[], Integer>> family : families.entrySet()) {
            int arity = family.getValue().firstKey().length;
            if (family.getValue().keySet().stream().allMatch(indices -> indices.length == arity)) {
                family.getValue().forEach(define(role, family.getKey(), arity, space)::add);
            }
        }
        return found;
    }

    private boolean isWanted(String name) {
        if (words == null || words.contains(name)) {
            return true;
        }
        int open = name.endsWith("]") ? name.lastIndexOf('[') : -1;
        return open >= 0 && words.contains(name.substring(0, open));
    }

    private Members define(Role role, String name, int arity, Map<String, Symbol> space) {
        Symbol symbol = new Symbol(role, name, arity, null);
        space.put(name, symbol);
        Members result = new Members(arity);
        members.put(symbol, result);
        return result;
    }

    /** The names or the labels of the places, transitions or channels. A channel's label is its name. */
    private final class Column extends AbstractList<String> {
        private final Role role;
        private final boolean isLabel;

        Column(Role role, boolean isLabel) {
            this.role = role;
            this.isLabel = isLabel;
        }

        @Override
        public String get(int position) {
            if (role == Role.PLACE) {
                return isLabel ? net.places().get(position).label() : net.places().get(position).name();
            } else if (role == Role.TRANSITION) {
                return isLabel ? net.transitions().get(position).label() : net.transitions().get(position).name();
            }
            return net.channels().get(position).name();
        }

        @Override
        public int size() {
            return (role == Role.PLACE ? net.places() : role == Role.TRANSITION ? net.transitions() : net.channels())
                    .size();
        }
    }
}
