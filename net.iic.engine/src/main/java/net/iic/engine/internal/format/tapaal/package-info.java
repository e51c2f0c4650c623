/** Reads TAPAAL's {@code .tapn} files, with their components and queries. */
package net.iic.engine.internal.format.tapaal;
