/** Turns places, transitions and arcs into a net, for all formats that describe a net as a graph. */
package net.iic.engine.internal.format.graph;
