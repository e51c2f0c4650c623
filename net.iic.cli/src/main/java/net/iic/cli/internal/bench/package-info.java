/** {@code iic bench}: runs engines and other tools on a suite, and compares them. */
package net.iic.cli.internal.bench;
