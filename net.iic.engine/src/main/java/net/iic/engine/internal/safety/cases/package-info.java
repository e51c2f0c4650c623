/** The marking equation with case splits: clause learning over comparisons, with the simplex method behind it. */
package net.iic.engine.internal.safety.cases;
