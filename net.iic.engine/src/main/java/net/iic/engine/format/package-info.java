/**
 * Files: {@link net.iic.engine.format.ModelReader} and {@link net.iic.engine.format.ModelWriter} for the formats of
 * other tools, and {@link net.iic.engine.format.Certificate} for evidence.
 */
package net.iic.engine.format;
