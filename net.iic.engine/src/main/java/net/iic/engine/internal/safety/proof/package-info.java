/** The proof by cases as plain data, which the searches write and the checker reads. */
package net.iic.engine.internal.safety.proof;
