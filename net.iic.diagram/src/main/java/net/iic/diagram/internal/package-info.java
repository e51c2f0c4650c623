/**
 * Pictures of nets. Data flows one way: {@code graph} picks the nodes and arcs, {@code layout} gives them positions,
 * and {@code draw} paints them on any surface. {@link net.iic.diagram.internal.Diagrams} ties the three together.
 */
package net.iic.diagram.internal;
