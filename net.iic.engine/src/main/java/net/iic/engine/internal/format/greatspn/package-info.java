/** Reads the {@code .pnpro} projects of GreatSPN's editor. */
package net.iic.engine.internal.format.greatspn;
