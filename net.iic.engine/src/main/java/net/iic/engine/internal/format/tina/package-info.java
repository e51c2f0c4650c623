/** Reads Tina's {@code .net} and {@code .ndr} files, and writes {@code .net}. */
package net.iic.engine.internal.format.tina;
