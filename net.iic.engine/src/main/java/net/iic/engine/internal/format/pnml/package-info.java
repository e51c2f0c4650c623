/** PNML place/transition nets, in the dialects that tools save. */
package net.iic.engine.internal.format.pnml;
