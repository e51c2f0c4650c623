package net.iic.dsl.internal.printing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import net.iic.dsl.internal.symbols.MemberName;
import net.iic.dsl.internal.symbols.NetNames;
import net.iic.dsl.internal.symbols.Role;
import net.iic.dsl.internal.symbols.Scope;
import net.iic.dsl.internal.symbols.Symbol;
import net.iic.dsl.internal.syntax.Names;
import net.iic.engine.model.Channel;
import net.iic.engine.model.Net;

/** How to write the names in a net. It is no record, because Xtend could not see one. */
public final class Vocabulary {
    private final IntFunction<String> places;
    private final IntFunction<String> transitions;
    private final IntFunction<String> channels;
    private final IntFunction<IntFunction<String>> messages;

    private Vocabulary(IntFunction<String> places, IntFunction<String> transitions,
            IntFunction<String> channels, IntFunction<IntFunction<String>> messages) {
        this.places = places;
        this.transitions = transitions;
        this.channels = channels;
        this.messages = messages;
    }

    /** Returns the spellings that are valid in the text that a net was compiled from. */
    public static Vocabulary declared(Net net, Scope scope) {
        return inScope(net, scope::of, place -> net.places().get(place).name(),
                transition -> net.transitions().get(transition).name());
    }

    /** Returns the spellings that are valid in a property that stands alone. */
    public static Vocabulary standalone(Net net) {
        return standalone(net, new NetNames(net));
    }

    /** Returns the same for a net whose names have been listed already. */
    public static Vocabulary standalone(Net net, NetNames names) {
        return inScope(net, names::space, place -> names.bestName(Role.PLACE, place),
                transition -> names.bestName(Role.TRANSITION, transition));
    }

    /** Returns the spellings for a new file, in which everything is declared by itself and named after its label. */
    static Vocabulary fresh(Net net) {
        List<String> places = spellDistinct(net.places().stream()
                .map(place -> place.label().isBlank() ? place.name() : place.label()).toList());
        List<String> transitions = spellDistinct(net.transitions().stream()
                .map(transition -> transition.label().isBlank() ? transition.name() : transition.label()).toList());
        List<String> channels = spellDistinct(net.channels().stream().map(Channel::name).toList());
        List<List<String>> messages = net.channels().stream()
                .map(channel -> spellDistinct(channel.messages())).toList();
        return new Vocabulary(places::get, transitions::get, channels::get, channel -> messages.get(channel)::get);
    }

    /** The first holder of a name keeps it; the others get the lowest suffix that makes a name not yet in use. */
    static List<String> spellDistinct(List<String> names) {
        Set<String> taken = new HashSet<>(names);
        Map<String, Integer> suffixes = new HashMap<>();
        List<String> spellings = new ArrayList<>();
        for (String name : names) {
            String unique = name;
            if (suffixes.putIfAbsent(name, 1) != null) {
                do {
                    unique = name + "_" + suffixes.merge(name, 1, Integer::sum);
                } while (!taken.add(unique));
            }
            spellings.add(Names.spell(unique));
        }
        return spellings;
    }

    String place(int position) {
        return places.apply(position);
    }

    String transition(int position) {
        return transitions.apply(position);
    }

    String channel(int position) {
        return channels.apply(position);
    }

    String message(int channel, int position) {
        return messages.apply(channel).apply(position);
    }

    private static Vocabulary inScope(Net net, Function<Role, Map<String, Symbol>> spaces,
            IntFunction<String> placeNames, IntFunction<String> transitionNames) {
        return new Vocabulary(place -> spell(placeNames.apply(place), Role.PLACE, spaces),
                transition -> spell(transitionNames.apply(transition), Role.TRANSITION, spaces),
                channel -> spell(net.channels().get(channel).name(), Role.CHANNEL, spaces),
                position -> {
                    Channel channel = net.channels().get(position);
                    Map<String, Symbol> channels = spaces.apply(Role.CHANNEL);
                    Symbol symbol = channels.get(member(channel.name(), channels).map(MemberName::family)
                            .orElse(channel.name()));
                    return message -> spell(channel.messages().get(message), symbol.messages());
                });
    }

    /** Only a name that looks like a member of a family needs a look at the others. */
    private static String spell(String name, Role role, Function<Role, Map<String, Symbol>> spaces) {
        return name.endsWith("]") ? spell(name, spaces.apply(role)) : Names.spell(name);
    }

    private static String spell(String name, Map<String, Symbol> space) {
        return member(name, space).map(MemberName::spell).orElseGet(() -> Names.spell(name));
    }

    /** A declared {@code "fork[9]"} may look like a member of a declared family {@code fork}, and not be one. */
    private static Optional<MemberName> member(String name, Map<String, Symbol> space) {
        Symbol whole = space.get(name);
        if (whole != null && whole.site() != null && whole.arity() == 0) {
            return Optional.empty();
        }
        return MemberName.parse(name).filter(member -> space.containsKey(member.family())
                && space.get(member.family()).arity() == member.indices().length);
    }
}
