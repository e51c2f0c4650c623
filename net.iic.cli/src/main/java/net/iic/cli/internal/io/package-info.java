/** What the commands share: the terminal, finding and loading models, and writing files. */
package net.iic.cli.internal.io;
