/** The {@code iic} command. Its interface is the command line, which {@code docs/cli.md} describes. */
package net.iic.cli;
