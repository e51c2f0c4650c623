/**
 * Nets, the properties asked of them, and their semantics. Everything but {@link net.iic.engine.model.Simulator} and
 * the builders is immutable. Places, transitions, channels and messages are referred to by their index in the net.
 */
package net.iic.engine.model;
