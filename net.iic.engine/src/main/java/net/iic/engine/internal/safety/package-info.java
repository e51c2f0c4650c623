/** Whether a state that satisfies any formula can be reached: the techniques side by side, and their evidence. */
package net.iic.engine.internal.safety;
