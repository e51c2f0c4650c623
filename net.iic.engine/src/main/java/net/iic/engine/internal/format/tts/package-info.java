/** The {@code .tts} format of bfc. */
package net.iic.engine.internal.format.tts;
