/**
 * Searches that look for a run to the target, and never prove anything. No one of them suits all nets, so
 * {@link net.iic.engine.internal.forward.ForwardSearches} gives each its turn.
 */
package net.iic.engine.internal.forward;
