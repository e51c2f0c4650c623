/** The limits on time and memory that every search keeps to. */
package net.iic.engine.internal.run;
