/** The readers and writers behind {@code net.iic.engine.format}, with a package for each format. */
package net.iic.engine.internal.format;
