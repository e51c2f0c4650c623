/** A net as a graph, its layout, and its notation. */
package net.iic.diagram.internal;
