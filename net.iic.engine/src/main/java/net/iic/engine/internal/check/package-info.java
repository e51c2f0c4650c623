/** One check from start to end: it prepares the question, runs the searches, and has their evidence checked. */
package net.iic.engine.internal.check;
