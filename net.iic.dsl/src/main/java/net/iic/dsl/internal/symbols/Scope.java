package net.iic.dsl.internal.symbols;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** The names that every declaration can use. */
public final class Scope {
    private final Map<Role, Map<String, Symbol>> spaces = new EnumMap<>(Role.class);

    /** Starts without names. */
    public Scope() {
        for (Role role : Role.values()) {
            spaces.put(role, new LinkedHashMap<>());
        }
    }

    /** Returns one name space, in the order of declaration. Only the maker of the scope adds to the map. */
    public Map<String, Symbol> of(Role role) {
        return spaces.get(role);
    }
}
