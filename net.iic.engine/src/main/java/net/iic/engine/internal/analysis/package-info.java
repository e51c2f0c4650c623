/** Invariants that need no backward search: dead places, pairs that never coexist, and linear bounds. */
package net.iic.engine.internal.analysis;
