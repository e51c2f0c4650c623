/** Exact forward searches for a state that satisfies any formula. */
package net.iic.engine.internal.exact;
