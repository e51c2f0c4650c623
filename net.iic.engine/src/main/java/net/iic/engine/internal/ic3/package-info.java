/** The provers, for any well-structured system. {@code Ic3} opens with a map from the paper to the code. */
package net.iic.engine.internal.ic3;
