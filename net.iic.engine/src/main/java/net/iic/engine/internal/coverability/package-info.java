/** Coverability questions: the techniques that answer them, and their shares of the time. */
package net.iic.engine.internal.coverability;
