/** Links, checks and translates declarations into the engine's net and claims. Start at {@code Compiler}. */
package net.iic.dsl.internal.semantics;
