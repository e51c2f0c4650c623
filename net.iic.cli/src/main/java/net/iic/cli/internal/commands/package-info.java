/** The commands that need no search. */
package net.iic.cli.internal.commands;
