/**
 * The claims about a whole net. An {@link net.iic.engine.internal.claims.Inquiry} lists the techniques for one claim;
 * they add to the net's {@link net.iic.engine.internal.claims.Knowledge}, from which it draws its conclusion.
 */
package net.iic.engine.internal.claims;
