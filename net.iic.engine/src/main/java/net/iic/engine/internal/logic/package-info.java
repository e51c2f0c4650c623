/** A formula in normal form, as the searches see it. */
package net.iic.engine.internal.logic;
