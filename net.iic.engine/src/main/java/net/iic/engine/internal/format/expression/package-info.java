/** The sums and conditions that other tools' files hold. */
package net.iic.engine.internal.format.expression;
