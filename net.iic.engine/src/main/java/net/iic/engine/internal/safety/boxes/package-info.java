/** IC3 over boxes: states with lower and upper limits, for which zero tests are exact. */
package net.iic.engine.internal.safety.boxes;
