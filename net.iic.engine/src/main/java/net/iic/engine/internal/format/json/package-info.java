/** Evidence as JSON, by names rather than indices. {@code docs/evidence.md} describes it. */
package net.iic.engine.internal.format.json;
