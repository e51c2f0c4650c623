/** IC3 for a well-structured transition system of your own; start at {@link net.iic.engine.wsts.Coverability}. */
package net.iic.engine.wsts;
