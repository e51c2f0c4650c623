/**
 * A sparse dual simplex method for one kind of linear program: the marking equation, solved again and again with a
 * new right-hand side. It works in floating point and is trusted with nothing; callers check what it proposes.
 */
package net.iic.engine.internal.lp;
