/** What all formats share: opening, decompressing and decoding files, their limits, and atomic output. */
package net.iic.engine.internal.format.text;
