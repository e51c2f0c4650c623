/** The commands and options as tables, from which come the parser, the help and the shell completion. */
package net.iic.cli.internal.args;
