/** Reads the place/transition nets of LoLA, in the syntax of its first or second version. */
package net.iic.engine.internal.format.lola;
