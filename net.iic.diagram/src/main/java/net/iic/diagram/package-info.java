/**
 * Lays nets out and paints them, without a display. {@link net.iic.diagram.Diagram} serves a view, and
 * {@link net.iic.diagram.Diagrams} writes files.
 */
package net.iic.diagram;
