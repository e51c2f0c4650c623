package net.iic.dsl.internal.editor;

import net.iic.dsl.internal.symbols.Role;

/** What a proposal, a hover or an entry of the outline is about; it chooses the icon. */
public enum Category {
    NET, CONSTANT, PLACE, CHANNEL, MESSAGE, TRANSITION, PROPERTY, VARIABLE, KEYWORD, TEMPLATE;

    /** Returns the category of the names that have a role. */
    public static Category of(Role role) {
        return valueOf(role.name());
    }
}
