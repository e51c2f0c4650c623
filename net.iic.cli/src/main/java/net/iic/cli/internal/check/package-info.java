/** {@code iic check} and its reports. */
package net.iic.cli.internal.check;
