/** The entry to the engine: {@link net.iic.engine.Verifier} takes a net and returns verdicts with checked evidence. */
package net.iic.engine;
