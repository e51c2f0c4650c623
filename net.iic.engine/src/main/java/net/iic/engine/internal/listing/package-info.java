/** The listing of a net's reachable states, in full or reduced by stubborn sets, for every class of net. */
package net.iic.engine.internal.listing;
