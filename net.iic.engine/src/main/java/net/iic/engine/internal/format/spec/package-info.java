/** The {@code .spec} format of mist. */
package net.iic.engine.internal.format.spec;
