package net.iic.dsl.internal.editor;

/** What a proposal, a hover or an entry of the outline is about; it chooses the icon. */
public enum Category {
    NET, CONSTANT, PLACE, CHANNEL, MESSAGE, TRANSITION, PROPERTY, VARIABLE, KEYWORD, TEMPLATE
}
