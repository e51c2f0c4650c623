/** The grammar and its generator workflow, the Xtext module, and the limits that all phases of the compiler share. */
package net.iic.dsl.internal;
