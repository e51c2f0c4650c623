/** Diagnostics, their codes, and what would mend them. */
package net.iic.dsl.internal.problems;
