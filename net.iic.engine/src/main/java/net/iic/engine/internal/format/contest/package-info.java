/** Reads the property format of the Model Checking Contest, which TAPAAL also uses for its queries. */
package net.iic.engine.internal.format.contest;
