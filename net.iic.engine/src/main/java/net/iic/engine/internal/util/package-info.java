/** Collections of primitive values for hot loops. */
package net.iic.engine.internal.util;
