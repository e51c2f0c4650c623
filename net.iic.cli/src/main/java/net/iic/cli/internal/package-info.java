/** Takes a command line to its command, and every failure to an exit status. */
package net.iic.cli.internal;
